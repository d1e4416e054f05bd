"""PyTorch's GRU, with its loop over frames compiled: several times faster on a processor."""
from typing import Any

import numba
import numpy as np
import torch
from torch import Tensor, nn

from signals import Array


def run(gru: nn.GRU, gates: Tensor, first: Tensor) -> Tensor:
    """The states for the inputs' share of gates[example, frame], from each example's first state."""
    states: Tensor = _Recurrence.apply(gates.transpose(0, 1).contiguous(), gru.weight_hh_l0, gru.bias_hh_l0, first)
    return states.transpose(0, 1)


class _Recurrence(torch.autograd.Function):
    @staticmethod
    def forward(ctx: Any, *arguments: Any, **_: Any) -> Tensor:
        gates, ctx.weight, bias, first = (tensor.detach().numpy() for tensor in arguments)
        ctx.states, ctx.kept = _forward(gates, np.ascontiguousarray(ctx.weight.T), bias, first)
        return torch.from_numpy(ctx.states[1:])

    @staticmethod
    def backward(ctx: Any, *gradients: Any) -> tuple[Tensor, Tensor, Tensor, None]:
        of_states = gradients[0].contiguous().numpy()
        of_gates, of_hidden = map(torch.from_numpy, _backward(of_states, ctx.states, ctx.kept, ctx.weight))
        of_hidden = of_hidden.flatten(0, 1)
        return of_gates, of_hidden.T @ torch.from_numpy(ctx.states[:-1]).flatten(0, 1), of_hidden.sum(0), None


@numba.njit(fastmath=True, cache=True, error_model='numpy')
def _forward(gates: Array, transposed: Array, bias: Array, first: Array) -> tuple[Array, Array]:
    frames, examples, size = len(gates), gates.shape[1], len(transposed)
    states, kept = np.zeros((frames + 1, examples, size), np.float32), np.empty((frames, examples, 4, size), np.float32)
    states[0] = first
    one, two = np.float32(1), np.float32(2)
    for t in range(frames):
        hidden = states[t] @ transposed
        for e in range(examples):
            for i in range(size):
                reset = one / (one + np.exp(-gates[t, e, i] - hidden[e, i] - bias[i]))
                update = one / (one + np.exp(-gates[t, e, size + i] - hidden[e, size + i] - bias[size + i]))
                recalled = hidden[e, 2 * size + i] + bias[2 * size + i]
                new = two / (one + np.exp(-two * (gates[t, e, 2 * size + i] + reset * recalled))) - one
                states[t + 1, e, i] = new + update * (states[t, e, i] - new)
                kept[t, e, 0, i], kept[t, e, 1, i], kept[t, e, 2, i], kept[t, e, 3, i] = reset, update, new, recalled
    return states, kept


@numba.njit(fastmath=True, cache=True)
def _backward(of_states: Array, states: Array, kept: Array, weight: Array) -> tuple[Array, Array]:
    frames, examples, size = of_states.shape
    of_gates = np.empty((frames, examples, 3 * size), np.float32)
    of_hidden, carried, one = np.empty_like(of_gates), np.zeros((examples, size), np.float32), np.float32(1)
    for t in range(frames - 1, -1, -1):
        for e in range(examples):
            for i in range(size):
                reset, update, new, recalled = kept[t, e, 0, i], kept[t, e, 1, i], kept[t, e, 2, i], kept[t, e, 3, i]
                of_state = of_states[t, e, i] + carried[e, i]
                of_new = of_state * (one - update) * (one - new * new)
                of_gates[t, e, i] = of_hidden[t, e, i] = of_new * recalled * reset * (one - reset)
                of_update = of_state * (states[t, e, i] - new) * update * (one - update)
                of_gates[t, e, size + i] = of_hidden[t, e, size + i] = of_update
                of_gates[t, e, 2 * size + i], of_hidden[t, e, 2 * size + i] = of_new, of_new * reset
                carried[e, i] = of_state * update
        carried += of_hidden[t] @ weight
    return of_gates, of_hidden
