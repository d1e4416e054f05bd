"""What is true of each frame of an example. It needs no PyTorch, so that its tests run anywhere."""
import numpy as np

from signals import Array
from singing import Singing

EARLIEST_AGE, OLDEST_AGE = -2, 14  # frames since the onset; the last stands for all older notes
FIRST_FRAME = 8  # an example starts in mid-sound, so its first frames are not judged


def of(singing: Singing) -> dict[str, Array]:
    """By frame. The live answers are for the frame's end, one frame later than the rest."""
    time = np.arange(len(singing.pitch), dtype=float)
    known = np.ones(len(time))
    notes = singing.notes
    if notes is None:
        notes, known = np.zeros((0, 3)), np.convolve(singing.pitch > 0, np.ones(21), 'same') == 0
    onsets, offsets, pitches = np.r_[[[-1e6, -1e6, 0]], notes].T
    current = np.searchsorted(onsets, time, 'right') - 1
    coming = np.searchsorted(onsets.round(), time + 1 - EARLIEST_AGE, 'right') - 1
    age = np.minimum(time + 1 - onsets[coming].round(), OLDEST_AGE) - EARLIEST_AGE + 1
    return {
        'pitch': singing.pitch, 'spoken': np.full(len(time), singing.spoken),
        'known': known * (time >= FIRST_FRAME),
        'age': age * (time + 1 < offsets[coming]), 'key': pitches[coming],
        'onset': np.exp(-.5 * (np.abs(time[:, None] - onsets).min(1) / 1.3) ** 2),
        'offset': np.exp(-.5 * (np.abs(time[:, None] - offsets).min(1) / 1.6) ** 2),
        'sounding': time < offsets[current], 'note': pitches[current]}
