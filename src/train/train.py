"""Trains the network further, from a data folder and a weights file to new weights. Run it again to resume."""
import argparse
import pickle
import time
from collections import Counter
from pathlib import Path

import numpy as np
import torch

import corpus
import export
import mixer
import self_labels
from corpus import Corpus
from learner import Learner
from network import FRAME_MULTIPLE, Network

_ROOT = Path(__file__).resolve().parents[2]
_RESOURCES = 'resources/org/cantaor/voice/neural'
_WEIGHTS = _ROOT / 'src/main' / _RESOURCES / 'weights.bin'
_FRAMES = 24 * FRAME_MULTIPLE
# Fresh and recalled examples in a step, while the pitch stage learns and after.
_WITH_PITCH, _NOTES_ALONE = (6, 4), (5, 11)
_PITCH_RATE, _NOTE_RATE, _WARM_UP_STEPS, _COOLING_SHARE = 2e-3, 1.5e-3, 60, .6
_CHECKPOINT_STEPS = 200


def _arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument('data', type=Path, help='the folder that holds train/')
    parser.add_argument('--work', type=Path, default=_ROOT / 'target/train', help='for the cache and the checkpoint')
    parser.add_argument('--weights', type=Path, default=_WEIGHTS)
    parser.add_argument('--reference', type=Path, default=_ROOT / 'src/test' / _RESOURCES / 'reference.bin')
    parser.add_argument('--start-from', type=Path, default=_WEIGHTS, help='they also label what has no labels')
    parser.add_argument('--steps', type=int, default=6200)
    parser.add_argument('--pitch-steps', type=int, default=2600, help='after these, only the note stage learns')
    parser.add_argument('--label-at', type=int, nargs='*', default=[800, 2600], help='steps at which to label anew')
    parser.add_argument('--seed', type=int, default=1)
    parser.add_argument('--threads', type=int, default=1)
    return parser.parse_args()


def _schedule(step: int, steps: int) -> float:
    return min(1, (step + 1) / _WARM_UP_STEPS, (steps - step) / (_COOLING_SHARE * steps) + .01) if step < steps else 0


def _labelled(sounds: Corpus, network: Network, step: int, work: Path) -> Corpus:
    """With the labels of this step, which are kept for a run that resumes."""
    cache = work / f'labelled-at-{step}.pickle'
    if cache.exists():
        sounds.voices, sounds.flamenco_guitar = pickle.loads(cache.read_bytes())
        return sounds
    # Notes and old records wait for a later step, so that the starting weights do not pass on their faults.
    for kind in ('makam', 'cante' if step else 'speech'):
        self_labels.label(network, sounds, kind, with_notes=step > 0)
    if step and 'horn record' not in sounds.flamenco_guitar:
        self_labels.find_guitar(network, sounds, 'horn record')
    if step and sounds.voices['song'][0].notes is None:
        self_labels.label_notes(network, sounds)
    cache.write_bytes(pickle.dumps((sounds.voices, sounds.flamenco_guitar)))
    return sounds


def main() -> None:
    arguments = _arguments()
    torch.set_num_threads(arguments.threads)
    torch.set_flush_denormal(True)
    arguments.work.mkdir(parents=True, exist_ok=True)
    network = Network()
    export.read_weights(network, arguments.start_from)
    learner, checkpoint = Learner(network), arguments.work / 'checkpoint.pt'
    if checkpoint.exists():
        learner.restore(torch.load(checkpoint))
    sounds = corpus.load(arguments.data / 'train', arguments.work / 'corpus.pickle')
    labelled_at = None
    totals: Counter[str] = Counter()
    started = time.monotonic()
    while (step := learner.done) < arguments.steps:
        for due in sorted({0, *arguments.label_at}):
            if due <= step and (labelled_at is None or labelled_at < due):
                sounds, labelled_at = _labelled(sounds, learner.average, due, arguments.work), due
        random = np.random.default_rng([arguments.seed, step])
        fresh, recalled = _WITH_PITCH if step < arguments.pitch_steps else _NOTES_ALONE
        batch = [mixer.example(random, sounds, _FRAMES) for _ in range(fresh)]
        rates = _PITCH_RATE * _schedule(step, arguments.pitch_steps), _NOTE_RATE * _schedule(step, arguments.steps)
        totals.update(learner.step(random, batch, recalled, *rates), steps=1)
        if learner.done % _CHECKPOINT_STEPS == 0 or learner.done == arguments.steps:
            torch.save(learner.state(), checkpoint.with_suffix('.partial'))
            checkpoint.with_suffix('.partial').replace(checkpoint)
            export.write(learner.average, arguments.weights, arguments.reference)
            steps = totals.pop('steps')
            means = ' '.join(f'{name} {total / steps:.3f}' for name, total in totals.items())
            print(f'step {learner.done}, {time.monotonic() - started:.0f} s: {means}', flush=True)
            totals.clear()


if __name__ == '__main__':
    main()
