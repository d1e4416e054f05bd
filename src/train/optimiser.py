"""Muon (Jordan and others 2024) for the hidden matrices, and Adam for the rest."""
from typing import Any

import torch
from torch import Tensor, nn

import precision

_MOMENTUM = .93
_DECAY = .03
_WARM_UP_STEPS, _COOLING_SHARE = 60, .6


def schedule(step: int, steps: int) -> float:
    """The share of the full rate."""
    return min(1, (step + 1) / _WARM_UP_STEPS, (steps - step) / (_COOLING_SHARE * steps) + .01) if step < steps else 0


class Optimiser:
    def __init__(self, network: nn.Module) -> None:
        named = dict(network.named_parameters())
        self.matrices = {name: weight for name, weight in named.items() if weight.dim() > 1 and 'head' not in name}
        self.velocities = {name: torch.zeros_like(weight) for name, weight in self.matrices.items()}
        others = [weight for name, weight in named.items() if name not in self.matrices]
        self.adam = torch.optim.Adam(others, betas=(.9, .98))

    def step(self, rate: float) -> None:
        self.adam.param_groups[0]['lr'] = rate
        self.adam.step()
        with torch.no_grad():
            for name, weight in self.matrices.items():
                assert weight.grad is not None
                velocity = self.velocities[name].mul_(_MOMENTUM).add_(weight.grad)
                ahead = weight.grad + _MOMENTUM * velocity
                with precision.fast():
                    direction = _orthogonal(ahead.reshape(len(weight), -1)).float()
                # Scaled to the size of an Adam step, so that one rate serves both.
                size = .2 * max(direction.shape) ** .5
                weight.mul_(1 - rate * _DECAY).sub_(direction.reshape(weight.shape), alpha=rate * size)

    def state(self) -> dict[str, Any]:
        return {'velocities': self.velocities, 'adam': self.adam.state_dict()}

    def restore(self, state: dict[str, Any]) -> None:
        self.velocities = state['velocities']
        self.adam.load_state_dict(state['adam'])


def _orthogonal(matrix: Tensor) -> Tensor:
    """Five Newton-Schulz steps towards the nearest orthogonal matrix."""
    if matrix.shape[0] > matrix.shape[1]:
        return _orthogonal(matrix.T).T
    matrix = matrix / (matrix.norm() + 1e-12)
    for _ in range(5):
        gram = matrix @ matrix.T
        matrix = 3.4445 * matrix + (-4.775 * gram + 2.0315 * gram @ gram) @ matrix
    return matrix
