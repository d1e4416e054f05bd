"""Trains the network further, from a data folder and a weights file to new weights. Run it again to resume."""
import argparse
import time
from collections import Counter
from pathlib import Path

import numpy as np
import torch

import export
import labelling
import mixer
from learner import Learner
from network import FRAME_MULTIPLE, Network
from optimiser import schedule

_ROOT = Path(__file__).resolve().parents[2]
_RESOURCES = 'resources/org/cantaor/voice/neural'
_WEIGHTS = _ROOT / 'src/main' / _RESOURCES / 'weights.bin'
_FRAMES = 36 * FRAME_MULTIPLE
# Fresh and recalled examples in a step, while the pitch stage learns and after.
_WITH_PITCH, _NOTES_ALONE = (4, 6), (3, 12)
_PITCH_RATE, _NOTE_RATE = 1.5e-3, 1.5e-3
_CHECKPOINT_STEPS = 200


def _arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument('data', type=Path, help='the folder that holds train/')
    parser.add_argument('opinions', type=Path, help='the folder that scripts/collect-opinions wrote')
    parser.add_argument('--work', type=Path, default=_ROOT / 'target/train', help='for the cache and the checkpoint')
    parser.add_argument('--weights', type=Path, default=_WEIGHTS)
    parser.add_argument('--reference', type=Path, default=_ROOT / 'src/test' / _RESOURCES / 'reference.bin')
    parser.add_argument('--start-from', type=Path, default=_WEIGHTS, help='they also give the curves that are missing')
    parser.add_argument('--steps', type=int, default=10400)
    parser.add_argument('--pitch-steps', type=int, default=2200, help='after these, only the note stage learns')
    parser.add_argument('--rate', type=float, default=1, help='a share of the usual learning rates')
    parser.add_argument('--seed', type=int, default=1)
    parser.add_argument('--threads', type=int, default=1)
    return parser.parse_args()


def main() -> None:
    arguments = _arguments()
    torch.set_num_threads(arguments.threads)
    torch.set_flush_denormal(True)
    arguments.work.mkdir(parents=True, exist_ok=True)
    network = Network()
    export.read_weights(network, arguments.start_from)
    sounds = labelling.labelled(network, arguments.data / 'train', arguments.opinions, arguments.work)
    sounds = sounds.part(held_out=False)
    learner, checkpoint = Learner(network), arguments.work / 'checkpoint.pt'
    if checkpoint.exists():
        learner.restore(torch.load(checkpoint))
    totals: Counter[str] = Counter()
    started = time.monotonic()
    while (step := learner.done) < arguments.steps:
        random = np.random.default_rng([arguments.seed, step])
        fresh, recalled = _WITH_PITCH if step < arguments.pitch_steps else _NOTES_ALONE
        batch = [mixer.example(random, sounds, _FRAMES) for _ in range(fresh)]
        rates = _PITCH_RATE * schedule(step, arguments.pitch_steps), _NOTE_RATE * schedule(step, arguments.steps)
        totals.update(learner.step(random, batch, recalled, *(arguments.rate * rate for rate in rates)), steps=1)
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
