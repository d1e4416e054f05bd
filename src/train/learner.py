"""One step of learning. The pitch stage costs most, so the note stage also learns from what it heard before."""
import copy
from collections import deque
from typing import Any

import numpy as np
import torch
from torch import Tensor

import context
import features
import labels
import losses
import precision
from network import MEMORY, Network
from optimiser import Optimiser
from signals import Random
from singing import Singing

_AVERAGED_STEPS = 150
_REST_FRAMES, _CONTINUED_SHARE = 200, .7
_REMEMBERED_EXAMPLES = 15_000
_WHILE_PITCH_LEARNS = 1000  # older examples were described by another pitch stage


class Learner:
    def __init__(self, network: Network) -> None:
        self.network, self.average = network, copy.deepcopy(network)
        self.optimisers = Optimiser(network.pitch), Optimiser(network.notes)
        self.heard: deque[dict[str, Tensor]] = deque(maxlen=_REMEMBERED_EXAMPLES)
        self.rests: deque[Tensor] = deque(maxlen=100)
        self.done = 0

    def step(self, random: Random, batch: list[Singing], recalled: int, pitch_rate: float,
             note_rate: float) -> dict[str, float]:
        """Learns from the batch and from so many earlier examples. A pitch rate of 0 leaves that stage as it is."""
        spectra, levels = (torch.from_numpy(np.stack(part)) for part in zip(*(features.of(mix.audio) for mix in batch)))
        with torch.set_grad_enabled(pitch_rate > 0), precision.fast():
            hearing = self.network.hear(spectra, levels, np.stack([context.keys_of(mix.earlier) for mix in batch]))
        rows = [labels.of(mix) | {'best bin': best[:, 0], 'late bin': bins[:, 1]}
                for mix, best, bins in zip(batch, hearing.best_bin, hearing.bins)]
        fresh = [{name: torch.from_numpy(values.astype(np.float32)) for name, values in row.items()} for row in rows]
        reach = min(len(self.heard), _WHILE_PITCH_LEARNS if pitch_rate else _REMEMBERED_EXAMPLES)
        earlier = [self.heard[-1 - i] for i in random.permutation(reach)[:recalled]]
        want = {name: torch.stack([row[name] for row in fresh + earlier]) for name in fresh[0]}
        descriptions = [hearing.description] + [row['description'][None].float() for row in earlier]
        silent = want['pitch'] == 0
        first_memory = torch.stack([self._first_memory(random, row[:labels.FIRST_FRAME].all()) for row in silent])
        with precision.fast():
            answers = self.network.notes(torch.cat(descriptions), first_memory)
        self.rests.extend(answers.last_memory[silent[:, -_REST_FRAMES:].all(1)])
        measured = (losses.of_pitch(hearing.pitch, {'pitch': want['pitch'][:len(batch)]})
                    | losses.of_live_answers(answers, want) | losses.of_final_answers(answers, want))
        self._descend(torch.stack(list(measured.values())).sum(), (pitch_rate, note_rate))
        self.heard.extend(row | {'description': description.detach().half()}
                          for row, description in zip(fresh, hearing.description))
        return {name: loss.item() for name, loss in measured.items()}

    def _first_memory(self, random: Random, starts_in_a_rest: Tensor) -> Tensor:
        """A rest often goes on from the end of another example, so that rests of any length are learnt."""
        if starts_in_a_rest and self.rests and random.random() < _CONTINUED_SHARE:
            return self.rests[random.integers(len(self.rests))]
        return torch.zeros(MEMORY)

    def _descend(self, loss: Tensor, rates: tuple[float, float]) -> None:
        self.network.zero_grad()
        loss.backward()
        torch.nn.utils.clip_grad_norm_(self.network.parameters(), 2, error_if_nonfinite=True)
        for optimiser, rate in zip(self.optimisers, rates):
            if rate:
                optimiser.step(rate)
        self.done += 1
        for mean, weight in zip(self.average.parameters(), self.network.parameters()):
            mean.data.lerp_(weight.data, 1 / min(_AVERAGED_STEPS, 1 + self.done / 10))

    def state(self) -> dict[str, Any]:
        return {'network': self.network.state_dict(), 'average': self.average.state_dict(), 'done': self.done,
                'optimisers': [optimiser.state() for optimiser in self.optimisers]}

    def restore(self, state: dict[str, Any]) -> None:
        self.network.load_state_dict(state['network'])
        self.average.load_state_dict(state['average'])
        self.done = state['done']
        for optimiser, its_state in zip(self.optimisers, state['optimisers']):
            optimiser.restore(its_state)
