"""How far each of the network's answers is from what it should have been."""
import torch
from torch import Tensor
from torch.nn import functional

import context
from features import BINS_PER_SEMITONE, PITCHES
from labels import EARLIEST_AGE, FIRST_FRAME, OLDEST_AGE
from network import KEYS, LATE_FRAMES, Answers

Wanted = dict[str, Tensor]  # labels.of by example, and the pitch stage's own 'best bin' and 'late bin'

_LAST_FINAL_FRAME = -12  # an example ends without a future
_EXIT_WEIGHTS = torch.tensor([.2, .25, .15, 1])


def _around(bins: Tensor, size: int, log_belief: Tensor) -> Tensor:
    """Cross-entropy with a narrow bell around a fractional bin."""
    near = (bins.round()[..., None] + torch.arange(-2, 3)).clamp(0, size - 1)
    bell = (-.5 * ((near - bins[..., None]) / .6) ** 2).softmax(-1)
    return -(bell * log_belief.gather(-1, near.long())).sum(-1)


def _binary(logits: Tensor, wanted: Tensor) -> Tensor:
    return functional.binary_cross_entropy_with_logits(logits, wanted, reduction='none')


def of_pitch(log_belief: Tensor, want: Wanted) -> dict[str, Tensor]:
    pitch = torch.stack([want['pitch'], want['pitch'].roll(LATE_FRAMES, 1)], 2)
    loss = torch.where(pitch > 0, _around(context.to_bins(pitch), PITCHES, log_belief), -.5 * log_belief[..., -1])
    return {'pitch': .6 * loss[:, FIRST_FRAME:].mean()}


def of_live_answers(answers: Answers, want: Wanted) -> dict[str, Tensor]:
    young = (want['age'] > 0) & (want['age'] <= OLDEST_AGE - EARLIEST_AGE)
    age = -answers.age.log_softmax(2).gather(2, want['age'].long()[..., None])[..., 0]
    bins = context.to_bins(want['key']) - want['best bin'] + context.REACH
    log_belief = answers.key.log_softmax(2)
    near = (bins - context.REACH).abs() < context.REACH + .5
    key = torch.where(near, _around(bins, KEYS - 1, log_belief), -log_belief[..., -1])
    return {'voiced': .3 * _binary(answers.voiced, (want['pitch'] > 0).float())[:, FIRST_FRAME:].mean(),
            'age': (age * want['known']).mean(),
            'key': (key * want['known'] * (.6 * (want['age'] > 0) + 1.2 * young)).mean()}


def of_final_answers(answers: Answers, want: Wanted) -> dict[str, Tensor]:
    def mean(loss: Tensor, judged: Tensor | float) -> Tensor:
        return (loss * judged)[..., FIRST_FRAME:_LAST_FINAL_FRAME].mean((1, 2)) @ _EXIT_WEIGHTS

    def binary(logits: Tensor, wanted: Tensor, judged: Tensor | float) -> Tensor:
        return mean(_binary(logits, wanted.expand_as(logits)), judged)

    onset, offset, sounding, voiced, speech, correction = answers.final.unbind(3)
    known, is_voiced = want['known'], (want['pitch'] > 0).float()
    wanted = (context.to_bins(want['note']) - want['late bin'].roll(-LATE_FRAMES, 1)) / BINS_PER_SEMITONE
    error = functional.smooth_l1_loss(correction, wanted.expand_as(correction), reduction='none', beta=.2)
    return {'onset': 5 * binary(onset, want['onset'], known), 'offset': 2 * binary(offset, want['offset'], known),
            'sounding': binary(sounding, want['sounding'], known),
            'correction': .8 * mean(error, known * want['sounding'] * (wanted.abs() < 3)),
            'settled': .5 * binary(voiced, is_voiced, 1), 'speech': .5 * binary(speech, want['spoken'], is_voiced)}
