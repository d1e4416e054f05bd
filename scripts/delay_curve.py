#!/usr/bin/python3
"""Draws the live notes' accuracy against their delay, by --lookahead and by --fixed-delay. Needs aubio-tools."""
import argparse
import json
import subprocess
import tempfile
from pathlib import Path

import matplotlib.pyplot as plt

_ROOT = Path(__file__).resolve().parents[1]
_LOOKAHEADS_MS = (20, 50, 100, 150)
_FIXED_DELAYS_MS = (100, 150, 250, 400, 800)
_DEFAULT_MS = 100
_SETS = {'solo': ('voice alone', '#1f77b4'), 'guitar': ('voice with guitar', '#d9541e')}


def _output(*command: str | Path) -> str:
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def _measure(references: Path, results: Path, *flags: str) -> dict[str, float]:
    report = json.loads(_output(_ROOT / 'cantaor', 'evaluate', references, results, '--json', *flags))
    return dict(report['mean']['wire'] | report['mean']['keys'])


def _ours(folder: Path, sounds: list[Path], flag: str, millis: int) -> dict[str, float]:
    with tempfile.TemporaryDirectory() as results:
        _output(_ROOT / 'cantaor', 'transcribe', *sounds, '--out-dir', results, '--format', 'notes,live',
                flag, str(millis))
        return _measure(folder, Path(results), *([flag, str(millis)] if flag == '--fixed-delay' else []))


def _aubio(folder: Path, sounds: list[Path]) -> dict[str, float]:
    """aubionotes prints each note with the times at which it decided to start and to end it."""
    with tempfile.TemporaryDirectory() as results:
        for sound in sounds:
            rows = [line.split() for line in _output('aubionotes', '-i', sound).splitlines()]
            notes = [f'{row[1]},{row[2]},{float(row[0]):.0f}' for row in rows if len(row) == 3]
            Path(results, sound.stem + '.notes.csv').write_text('\n'.join(['onset,offset,midi', *notes, '']))
            Path(results, sound.stem + '.live.csv').write_text('\n'.join(['sent,released,midi', *notes, '']))
        return _measure(folder, Path(results))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument('data', type=Path, help='the folder that holds dev/')
    parser.add_argument('--picture', type=Path, default=_ROOT / 'docs/images/delay-curve.png')
    arguments = parser.parse_args()
    figure, (left, right) = plt.subplots(1, 2, figsize=(11, 4.4))
    for name, (label, colour) in _SETS.items():
        folder = arguments.data / 'dev' / name
        sounds = sorted(path for path in folder.iterdir() if path.suffix != '.csv')
        prompt, aubio = {ms: _ours(folder, sounds, '--lookahead', ms) for ms in _LOOKAHEADS_MS}, _aubio(folder, sounds)
        fixed = {ms: _ours(folder, sounds, '--fixed-delay', ms) for ms in _FIXED_DELAYS_MS}
        points = {ms: (figures['delay_ms'], figures['live_key100']) for ms, figures in prompt.items()}
        left.plot(*zip(*points.values()), 'o-', color=colour, label=f'cantaor, {label}')
        left.plot(aubio['delay_ms'], aubio['live_key100'], 'X', color=colour, ms=9, label=f'aubio, {label}')
        for ms, point in points.items():
            left.annotate(str(ms), point, xytext=(0, 7 if name == 'solo' else -14), textcoords='offset points',
                          ha='center', color=colour, weight='bold' if ms == _DEFAULT_MS else 'normal')
        right.plot(list(fixed), [figures['live_key50'] for figures in fixed.values()], 'o-', color=colour, label=label)
        right.axhline(fixed[_FIXED_DELAYS_MS[0]]['key50'], color=colour, ls=':', label=f'final notes, {label}')
    left.set(xlabel='median delay from sung onset to note-on (ms)', ylim=(0, 1), title='By --lookahead (ms)',
             ylabel='F-measure of right keys within 100 ms')
    right.set(xlabel='--fixed-delay (ms)', ylim=(.6, 1), title='With the delay taken off',
              ylabel='F-measure of right keys within 50 ms')
    for panel in (left, right):
        panel.grid(True, alpha=.3)
        panel.legend(loc='lower left' if panel is left else 'lower right')
    figure.tight_layout()
    figure.savefig(arguments.picture, dpi=100)


if __name__ == '__main__':
    main()
