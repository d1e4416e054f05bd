"""The network that hears strokes and chords. org.cantaor.guitar computes the same."""
from contextlib import nullcontext
from typing import Any, NamedTuple

import numpy as np
import torch
from torch import Tensor, nn

import features
import gru
import precision
from signals import Array

STEP_FRAMES = 4  # chords are heard so seldom
LATE_STEPS = 8
ROOTS, QUALITIES = 36, 3  # three roots a semitone, so that any tuning will do
STROKE_MEMORY, CHORD_MEMORY = 96, 32

_FIRST_BIN, _LOWEST_C_BIN, _OCTAVES = 45, 54, 4
_BINS = features.AXIS - _FIRST_BIN
# Around each pitch and its harmonics: of the longest spectrum, the long one, the surprise, and the longest before.
_OFFSETS = ((-36, -2, -1, 0, 1, 2, 35, 36, 37, 56, 57, 58, 72, 84, 93), (-36, -1, 0, 1, 36, 57, 72, 84),
            (0, 36, 57, 72), (0, 36, 57))
# The patch about each bin: these spectra, so many frames ago, at the bin and two bins to each side.
_PATCH = ((1, 0), (1, 1), (1, 2), (1, 3), (0, 0), (0, 3), (2, 0), (2, 1))
_PATCH_FILTERS, _FILTERS, _BANDS, _BAND_BINS = 24, 16, 14, 18
_AT_PITCH, _AT_CLASS, _AT_ROOT, _ATTACK = 24, 24, 48, 128


class Answers(NamedTuple):
    stroke: Tensor  # [example, frame], a logit
    strength: Tensor
    chords: Tensor  # [example, step, now or late, logits]: each root's qualities, and last no chord
    memories: tuple[Tensor, Tensor]


def inputs(audio: Array) -> tuple[Tensor, Tensor]:
    """For strokes at each frame, and for chords at the last frame of each step."""
    flat, levels = features.of(audio)
    long, short, surprise = flat.reshape(len(flat), features.SPECTRA, -1).transpose(1, 0, 2)
    rise = np.maximum(0, short - np.r_[np.full_like(short[:2], -1), short[:-2]])
    attack = np.concatenate([part[:, _FIRST_BIN:] for part in (long, short, surprise, rise)] + [levels], 1)
    longest = features.longest(audio, STEP_FRAMES)
    spectra = (longest, long[STEP_FRAMES - 1::STEP_FRAMES], surprise.reshape(-1, STEP_FRAMES, features.AXIS).mean(1),
               np.r_[np.full_like(longest[:1], -1), longest[:-1]])
    harmonics = np.stack([spectrum[:, _LOWEST_C_BIN + offset:][:, :_OCTAVES * ROOTS]
                          for spectrum, offsets in zip(spectra, _OFFSETS) for offset in offsets], 1)
    return torch.from_numpy(attack), torch.from_numpy(harmonics).transpose(1, 2).contiguous()


class GuitarNetwork(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.attack = nn.Linear(4 * _BINS + features.LEVELS, _ATTACK)
        self.stroke_memory = nn.GRU(_ATTACK, STROKE_MEMORY)
        self.stroke_head = nn.Linear(STROKE_MEMORY, 2)
        self.at_pitch = nn.Linear(sum(map(len, _OFFSETS)), _AT_PITCH)
        self.at_class = nn.Linear(_OCTAVES * _AT_PITCH, _AT_CLASS)
        self.at_root = nn.Linear(12 * _AT_CLASS, _AT_ROOT)
        self.context = nn.Linear(STROKE_MEMORY, _AT_ROOT)
        self.chord_memory = nn.GRU(_AT_ROOT, CHORD_MEMORY)
        self.chord_head = nn.Linear(CHORD_MEMORY, 2 * QUALITIES)
        self.none_head = nn.Linear(STROKE_MEMORY, 2)
        self.patch = nn.Conv1d(len(_PATCH), _PATCH_FILTERS, 3, dilation=2)
        self.partials = nn.Conv1d(_PATCH_FILTERS, _FILTERS, 3)
        self.bands = nn.Linear(_FILTERS * _BANDS, _ATTACK)

    def forward(self, attack: Tensor, harmonics: Tensor, memories: tuple[Tensor, Tensor]) -> Answers:
        """`harmonics` may be those of the first examples only."""
        (examples, steps), memory = harmonics.shape[:2], self.stroke_memory
        with _precision():
            weights = memory.get_parameter('weight_ih_l0'), memory.get_parameter('bias_ih_l0')
            gates = nn.functional.linear((self.attack(attack) + self._by_band(attack)).relu(), *weights)
        heard = gru.run(memory, gates.float(), memories[0])
        stroke, strength = self.stroke_head(heard).unbind(2)
        at_steps = heard[:examples, STEP_FRAMES - 1::STEP_FRAMES]
        with _precision():
            pitches = self.at_pitch(harmonics).relu().reshape(examples, steps, _OCTAVES, ROOTS, -1)
            roots = self._above_each_root(self.at_class(pitches.transpose(2, 3).flatten(3)).relu())
            roots = (roots + self.context(at_steps)[:, :, None]).relu()
        held = self.chord_memory(roots.transpose(0, 1).flatten(1, 2).float(), memories[1][None, :examples * ROOTS])[0]
        chords = self.chord_head(held).reshape(steps, examples, ROOTS, 2, QUALITIES).permute(1, 0, 3, 2, 4).flatten(3)
        chords = torch.cat([chords, self.none_head(at_steps)[..., None]], 3)
        return Answers(stroke, strength, chords, (heard[:, -1].detach(), held[-1].detach()))

    def _by_band(self, attack: Tensor) -> Tensor:
        """Filters that all bins share see a partial begin between the voice's own, at any pitch."""
        frames = attack.shape[1]
        spectra = attack[:, :, :features.SPECTRA * _BINS].unflatten(2, (features.SPECTRA, _BINS))
        spectra = nn.functional.pad(spectra, (0, 0, 0, 0, 3, 0), value=-1)
        patches = torch.stack([spectra[:, 3 - ago:][:, :frames, spectrum] for spectrum, ago in _PATCH], 2)
        filtered = torch.stack([self.partials(self.patch(one).relu_()).relu_()
                                .unflatten(2, (_BANDS, _BAND_BINS)).mean(3) for one in patches])
        return self.bands(filtered.flatten(2))

    def _above_each_root(self, classes: Tensor) -> Tensor:
        """One layer over the twelve semitones from each root on, as one product with a circulant matrix."""
        weight = self.at_root.weight.reshape(_AT_ROOT, 12, _AT_CLASS)
        circulant = torch.cat([weight.roll(root, 1).flatten(1) for root in range(12)])
        by_tuning = classes.unflatten(2, (12, 3)).transpose(2, 3).flatten(3)
        roots = nn.functional.linear(by_tuning, circulant, self.at_root.bias.repeat(12))
        return roots.unflatten(3, (12, _AT_ROOT)).transpose(2, 3).flatten(2, 3)


def at_rest(examples: int) -> tuple[Tensor, Tensor]:
    return torch.zeros(examples, STROKE_MEMORY), torch.zeros(examples * ROOTS, CHORD_MEMORY)


def _precision() -> Any:
    """Java is held to the exact answers."""
    return precision.fast() if torch.is_grad_enabled() else nullcontext()
