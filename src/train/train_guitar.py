"""Trains the guitar's network further, on the voices that train.py has labelled. Run it again to resume."""
import argparse
import time
from pathlib import Path

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

import export
import guitar_network
import guitar_playing
import labelling
import strums
from guitar_network import LATE_STEPS, QUALITIES, ROOTS, STEP_FRAMES, Answers, GuitarNetwork
from guitar_playing import NO_CHORD, UNKNOWN, Playing
from optimiser import Optimiser, schedule
from signals import FPS, HOP

_ROOT = Path(__file__).resolve().parents[2]
_RESOURCES = 'resources/org/cantaor/guitar'
_FRAMES, _FRESH, _RECALLED, _KEPT = 560, 4, 4, 300
_WITH_CHORDS = 3  # of a batch. Chords cost most, and are the easier to learn
_RATE, _CHECKPOINT_STEPS, _HELD_OUT_BATCHES = 2e-3, 200, 8
_STROKE_SECONDS = (.021, .049)  # in which it is to be told
_FIRST_STROKE_SECONDS, _REST_SECONDS = .075, .45  # out of a rest it takes longer to know a guitar
_STROKE_WEIGHT, _STRENGTH_WEIGHT = 16, 60
_ENTRY_WEIGHT = 3  # of a sung onset and of a first stroke, which pass for each other
_REMEMBERED_STEPS = 25  # an example may begin with another's memory


def _lesson(playing: Playing) -> tuple[Tensor, ...]:
    """The inputs; then a stroke's label, weight and strength at each frame; then the chord's shares at each step."""
    times = playing.strokes[:, 0]
    ages, apart = (np.arange(_FRAMES)[:, None] + 1) / FPS - times, times[:, None] - times
    latest = np.where(((apart > 0) & (apart < _REST_SECONDS)).any(1), _STROKE_SECONDS[1], _FIRST_STROKE_SECONDS)
    due = (ages >= _STROKE_SECONDS[0]) & (ages < latest)
    weight = ~((ages >= -.005) & (ages < latest + .008)).any(1) | due.any(1)
    weight[:5] = False
    since_sung = (np.arange(_FRAMES)[:, None] + 1) / FPS - playing.sung_onsets
    enters = ((since_sung > 0) & (since_sung < _FIRST_STROKE_SECONDS)).any(1)
    weight = weight * np.where(enters | due[:, latest == _FIRST_STROKE_SECONDS].any(1), _ENTRY_WEIGHT, 1)
    quality, root = (part[STEP_FRAMES - 1::STEP_FRAMES] for part in (playing.quality, playing.root * ROOTS / 12))
    shares = np.maximum(0, 1 - np.abs((np.arange(ROOTS) - root[:, None] + ROOTS / 2) % ROOTS - ROOTS / 2))
    chords = (shares[:, :, None] * (quality[:, None, None] == np.arange(QUALITIES))).reshape(len(root), -1)
    chords = np.c_[chords, quality == NO_CHORD] * (quality != UNKNOWN)[:, None]
    chords[:_REMEMBERED_STEPS] *= .1
    labels = (due.any(1), weight, (due * playing.strokes[:, 1]).max(1, initial=0), chords)
    heard = guitar_network.inputs(playing.audio)
    return *heard, *(torch.from_numpy(part.astype(np.float32)) for part in labels)


def _losses(answers: Answers, stroke: Tensor, weight: Tensor, strength: Tensor, chords: Tensor) -> Tensor:
    now, late = answers.chords.log_softmax(3).unbind(2)
    chords = chords[:len(now)]
    return torch.stack([_STROKE_WEIGHT * functional.binary_cross_entropy_with_logits(answers.stroke, stroke, weight),
                        _STRENGTH_WEIGHT * (stroke * (answers.strength - strength) ** 2).mean(),
                        -(chords * now).sum(2).mean(),
                        -(chords[:, :-LATE_STEPS] * late[:, LATE_STEPS:]).sum(2).mean()])


def _batch(lessons: list[tuple[Tensor, ...]]) -> list[Tensor]:
    return [torch.stack(parts) for parts in zip(*lessons)]


def _write(network: GuitarNetwork, playing: Playing, weights: Path, reference: Path) -> None:
    export.write_tensors(weights, network.state_dict())
    audio = playing.audio[:200 * HOP]
    with torch.no_grad():
        answers = network(*(part[None] for part in guitar_network.inputs(audio)), guitar_network.at_rest(1))
    chords = answers.chords[0].softmax(2)
    export.write_tensors(reference, {'audio': torch.from_numpy(audio), 'stroke': answers.stroke.sigmoid(),
                                     'now': chords[:, 0], 'late': chords[:, 1]})


def _arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument('data', type=Path, help='the folder that holds train/')
    parser.add_argument('--work', type=Path, default=_ROOT / 'target/train', help="train.py's work folder")
    parser.add_argument('--weights', type=Path, default=_ROOT / 'src/main' / _RESOURCES / 'weights.bin')
    parser.add_argument('--reference', type=Path, default=_ROOT / 'src/test' / _RESOURCES / 'reference.bin')
    parser.add_argument('--start-from', type=Path, default=_ROOT / 'src/main' / _RESOURCES / 'weights.bin')
    parser.add_argument('--steps', type=int, default=4400)
    return parser.parse_args()


def main() -> None:
    arguments = _arguments()
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    torch.manual_seed(1)
    corpus = labelling.from_work(arguments.work)
    learnt, held_out = ((corpus.part(held), strums.read(arguments.data / 'train', held)) for held in (False, True))
    random = np.random.default_rng(0)
    examples = [guitar_playing.example(random, *held_out, _FRAMES) for _ in range(8 * _HELD_OUT_BATCHES)]
    exams = [_batch(list(map(_lesson, examples[first::_HELD_OUT_BATCHES]))) for first in range(_HELD_OUT_BATCHES)]
    network, checkpoint, done = GuitarNetwork(), arguments.work / 'guitar.pt', 0
    export.read_weights(network, arguments.start_from)
    optimiser = Optimiser(network)
    if checkpoint.exists():
        weights, state, done = torch.load(checkpoint)
        network.load_state_dict(weights)
        optimiser.restore(state)
    kept: list[tuple[Tensor, ...]] = []
    memories, started = guitar_network.at_rest(_FRESH + _RECALLED), time.monotonic()
    for step in range(done, arguments.steps):
        random = np.random.default_rng([2, step])
        kept = kept[-_KEPT:] + [_lesson(guitar_playing.example(random, *learnt, _FRAMES)) for _ in range(_FRESH)]
        batch = _batch(kept[-_FRESH:] + [kept[i] for i in random.integers(len(kept), size=_RECALLED)])
        memories = memories if step % 3 else guitar_network.at_rest(_FRESH + _RECALLED)
        answers = network(batch[0], batch[1][:_WITH_CHORDS], memories)
        memories = answers.memories
        network.zero_grad()
        _losses(answers, *batch[2:]).sum().backward()
        torch.nn.utils.clip_grad_norm_(network.parameters(), 2)
        optimiser.step(_RATE * schedule(step, arguments.steps))
        if (step + 1) % _CHECKPOINT_STEPS == 0 or step + 1 == arguments.steps:
            torch.save((network.state_dict(), optimiser.state(), step + 1), checkpoint.with_suffix('.partial'))
            checkpoint.with_suffix('.partial').replace(checkpoint)
            _write(network, max(examples, key=lambda one: len(one.strokes)), arguments.weights, arguments.reference)
            with torch.no_grad():
                losses = [_losses(network(*exam[:2], guitar_network.at_rest(8)), *exam[2:]) for exam in exams]
            print(f'step {step + 1}, {time.monotonic() - started:.0f} s: held-out stroke, strength, chord, late chord',
                  torch.stack(losses).mean(0).numpy().round(3), flush=True)


if __name__ == '__main__':
    main()
