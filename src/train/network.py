"""The network: pitch from harmonics, then the live answers at once, then the final ones with hindsight."""
from dataclasses import dataclass

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

import context
import gru
from features import AXIS, LEVELS, PITCHES, SPECTRA
from labels import EARLIEST_AGE, OLDEST_AGE
from signals import Array

LATE_FRAMES = 5  # the second pitch answer is for this long ago
AGES = OLDEST_AGE - EARLIEST_AGE + 2  # and one class for no note
KEYS = 2 * context.REACH + 2  # the note's pitch in bins around the newest pitch, or elsewhere
MEMORY = 160
FRAME_MULTIPLE = 16  # an example's length must be a multiple of this

_HARMONICS = ((.5, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9, 10),
              (.5, 1, 1.5, 2, 3, 4, 5, 6, 7, 8),
              (1, 1.5, 2, 3, 4, 5, 6, 7))
_STACK = 32
_CHANNELS = 16
_PITCH_LAYERS = 5
_PITCH_REACH = 2 ** _PITCH_LAYERS - 1
_BANDS, _BAND_BINS = 40, 6
_EMBEDDING, _LIVE, _FINAL = 192, 128, 96
_FINAL_DILATIONS = (1, 2, 4, 8, 16, 24)
_FIRST_EXIT = 2  # from this layer on each has a head: they look 7, 15, 31 and 55 frames ahead


@dataclass
class Hearing:
    """What the pitch stage makes of each example and frame."""
    pitch: Tensor  # log beliefs: [now, late] by bin, the last bin being no voice
    best_bin: Array
    bins: Array  # the pitch that each head answers
    description: Tensor  # all that the note stage is told


@dataclass
class Answers:
    """The note stage's logits by example and frame."""
    voiced: Tensor
    age: Tensor
    key: Tensor
    last_memory: Tensor  # by example alone
    final: Tensor  # by exit: onset, offset, sounding, voiced, speech; and the note's pitch less the frame's


def _stack_index() -> Tensor:
    """Where each channel of each pitch is in: the spectra, one silent value, the pitches' own heights."""
    silent = SPECTRA * AXIS
    columns = []
    for spectrum, harmonics in enumerate(_HARMONICS):
        for harmonic in harmonics:
            bins = np.arange(PITCHES) + context.OCTAVE + round(context.OCTAVE * np.log2(harmonic))
            columns.append(np.where(bins < AXIS, spectrum * AXIS + bins, silent))
    return torch.from_numpy(np.stack(columns + [silent + 1 + np.arange(PITCHES)], 1))


def _ago(values: Tensor, frames: int) -> Tensor:
    return functional.pad(values, (0, 0, frames, 0), value=-1)[:, :-frames]


class PitchStage(nn.Module):
    """The same small causal convolutions at every pitch, each reaching twice as far back as the last."""

    def __init__(self) -> None:
        super().__init__()
        self.expand = nn.Conv2d(_STACK, _STACK, 1)
        self.reduce = nn.Conv2d(_STACK, _CHANNELS, 1)
        self.layers = nn.ModuleList(nn.Conv2d(_CHANNELS, _CHANNELS, (2, 3), padding=(0, 1))
                                    for _ in range(_PITCH_LAYERS))
        self.head = nn.Conv2d(_CHANNELS, 2, 1)
        assert self.head.bias is not None
        nn.init.constant_(self.head.bias, -4)
        self.residual = functional.pad(torch.eye(_CHANNELS)[..., None, None], (1, 1, 1, 0))

    def forward(self, stack: Tensor) -> tuple[Tensor, Tensor]:
        """From stack[frame, pitch, channel]: logits[frame, head, pitch] and hidden[frame, pitch, channel].

        The first _PITCH_REACH frames are only context. Dilation is done by dealing frames out to separate
        images, because PyTorch's dilated convolutions learn ten times more slowly.
        """
        def convolve(layer: nn.Conv2d, values: Tensor, residual: Tensor | int = 0) -> Tensor:
            weight = layer.weight + residual
            images = functional.conv2d(values.permute(0, 3, 1, 2), weight, layer.bias, 1, layer.padding)
            return images.permute(0, 2, 3, 1)

        hidden = convolve(self.reduce, convolve(self.expand, stack[None]).relu_()).relu_()
        for depth, layer in enumerate(self.layers):
            if depth:
                hidden = torch.cat(hidden.unflatten(1, (-1, 2)).unbind(2))
            hidden = convolve(layer, hidden, self.residual).relu_()
        return convolve(self.head, hidden).permute(1, 0, 3, 2).flatten(0, 1), hidden.transpose(0, 1).flatten(0, 1)


class NoteStage(nn.Module):
    """From the description of each frame to the live answers and the final ones."""

    def __init__(self) -> None:
        super().__init__()
        self.embed = nn.Linear(2 * _CHANNELS + 2 * _STACK + 2 * _BANDS + LEVELS + context.SIZE, _EMBEDDING)
        self.memory = nn.GRU(_EMBEDDING, MEMORY, batch_first=True)
        self.live = nn.Linear(_EMBEDDING + MEMORY, _LIVE)
        self.live_head = nn.Linear(_LIVE, 1 + AGES + KEYS)
        self.final = nn.Linear(_EMBEDDING + MEMORY, _FINAL)
        self.final_layers = nn.ModuleList(nn.Conv1d(_FINAL, _FINAL, 3) for _ in _FINAL_DILATIONS)
        self.final_heads = nn.ModuleList(nn.Linear(_FINAL, 6) for _ in _FINAL_DILATIONS[_FIRST_EXIT:])

    def forward(self, description: Tensor, first_memory: Tensor) -> Answers:
        embedded = self.embed(description).relu()
        gates = functional.linear(embedded, self.memory.get_parameter('weight_ih_l0'),
                                  self.memory.get_parameter('bias_ih_l0'))
        memory = gru.run(self.memory, gates.float(), first_memory)
        state = torch.cat([embedded, memory.to(embedded.dtype)], 2)
        voiced, age, key = self.live_head(self.live(state).relu()).float().split([1, AGES, KEYS], 2)
        hindsight, exits = self.final(state).relu(), []
        for layer, step in zip(self.final_layers, _FINAL_DILATIONS):
            # As one matrix product, because PyTorch's dilated convolutions are slow.
            padded = functional.pad(hindsight, (0, 0, step, step))
            taps = torch.cat([padded[:, :-2 * step], hindsight, padded[:, 2 * step:]], 2)
            weight = layer.get_parameter('weight').transpose(1, 2).flatten(1)
            hindsight = (hindsight + functional.linear(taps, weight, layer.get_parameter('bias'))).relu()
            exits.append(hindsight)
        final = torch.stack([head(hidden) for head, hidden in zip(self.final_heads, exits[_FIRST_EXIT:])])
        return Answers(voiced[..., 0], age, key, memory[:, -1].detach().clone(), final.float())


class Network(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.pitch = PitchStage()
        self.pitch.to(memory_format=torch.channels_last)  # type: ignore[call-overload]  # missing from the stubs
        self.notes = NoteStage()
        self.index = _stack_index()

    def hear(self, spectra: Tensor, levels: Tensor, keys: Array) -> Hearing:
        examples, frames, _ = spectra.shape
        constants = torch.from_numpy(np.r_[-1, context.height(np.arange(PITCHES))]).float().expand(examples, frames, -1)
        table = torch.cat([spectra, constants], 2)
        logits, described, summaries, best_bins, bins = zip(*map(self._hear_one, table, keys))
        at_best = self.index[torch.from_numpy(np.stack(best_bins)[..., 0])]
        bands = spectra[..., 2 * AXIS - _BANDS * _BAND_BINS:2 * AXIS].unflatten(2, (_BANDS, _BAND_BINS)).mean(3)
        harmonics = table.gather(2, at_best)
        earlier = torch.cat([_ago(spectra, 3), constants], 2).gather(2, at_best)
        inputs = [torch.stack(summaries), harmonics, 2 * (harmonics - earlier),
                  bands, 2 * (bands - _ago(bands, 2)), levels, torch.from_numpy(np.stack(described))]
        return Hearing(torch.stack(logits), np.stack(best_bins), np.stack(bins), torch.cat(inputs, 2))

    def _hear_one(self, table: Tensor, keys: Array) -> tuple[Tensor, Array, Tensor, Array, Array]:
        """One example at a time, which keeps the pitch stage's activations in the cache."""
        silence = torch.cat([torch.full((SPECTRA * AXIS,), -1.), table[0, SPECTRA * AXIS:]]).expand(_PITCH_REACH, -1)
        padded = torch.cat([silence, table])
        stack = padded.gather(1, self.index.ravel().expand(len(padded), -1))
        logits, hidden = self.pitch(stack.unflatten(1, self.index.shape))
        logits = functional.pad(logits.float(), (0, 1)).contiguous().log_softmax(2)
        described, best_bin, bins = context.describe(logits.detach()[..., :PITCHES].exp().numpy(), keys)
        rows = torch.from_numpy(best_bin + PITCHES * np.arange(len(table))[:, None])
        summary = hidden.reshape(-1, _CHANNELS).index_select(0, rows.ravel()).reshape(len(table), -1)
        return logits, described, summary.float() / 4, best_bin, bins
