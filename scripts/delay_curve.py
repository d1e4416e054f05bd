#!/usr/bin/python3
"""Draws the live notes' accuracy against their delay as --lookahead grows, with aubio's point. Needs aubio-tools."""
import argparse
import json
import subprocess
import tempfile
from pathlib import Path

import matplotlib.pyplot as plt

_ROOT = Path(__file__).resolve().parents[1]
_LOOKAHEADS_MS = (20, 50, 75, 100, 150, 300)
_DEFAULT_MS = 100
_SETS = {'solo': ('voice alone', '#1f77b4'), 'guitar': ('voice with guitar', '#d9541e')}


def _output(*command: str | Path) -> str:
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def _measure(references: Path, results: Path) -> dict[str, float]:
    report = json.loads(_output(_ROOT / 'cantaor', 'evaluate', references, results, '--json'))
    return dict(report['mean']['wire'])


def _ours(folder: Path, sounds: list[Path], lookahead_ms: int) -> dict[str, float]:
    with tempfile.TemporaryDirectory() as results:
        _output(_ROOT / 'cantaor', 'transcribe', *sounds, '--out-dir', results, '--format', 'notes,live',
                '--lookahead', str(lookahead_ms))
        return _measure(folder, Path(results))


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
    figure, panels = plt.subplots(1, 2, figsize=(11, 4.4), sharey=True)
    for name, (label, colour) in _SETS.items():
        folder = arguments.data / 'dev' / name
        sounds = sorted(path for path in folder.iterdir() if path.suffix != '.csv')
        curve, aubio = {ms: _ours(folder, sounds, ms) for ms in _LOOKAHEADS_MS}, _aubio(folder, sounds)
        print(name, curve, 'aubio', aubio)
        for panel, measure in zip(panels, ('live100', 'live150')):
            points = {ms: (figures['delay_ms'], figures[measure]) for ms, figures in curve.items()}
            panel.plot(*zip(*points.values()), 'o-', color=colour, label=f'cantaor, {label}')
            panel.plot(aubio['delay_ms'], aubio[measure], 'X', color=colour, ms=9, label=f'aubio, {label}')
            for ms, point in points.items():
                panel.annotate(str(ms), point, xytext=(0, 7 if name == 'solo' else -14), textcoords='offset points',
                               ha='center', color=colour, weight='bold' if ms == _DEFAULT_MS else 'normal')
            panel.set(xlabel='median delay from sung onset to note-on (ms)', ylim=(0, 1),
                      title=f'A note-on counts within {measure[4:]} ms')
            panel.grid(True, alpha=.3)
    panels[0].set_ylabel('F-measure of the live notes')
    panels[1].legend(loc='lower left', title='numbers: --lookahead (ms)')
    figure.tight_layout()
    figure.savefig(arguments.picture, dpi=100)


if __name__ == '__main__':
    main()
