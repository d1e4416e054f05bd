"""Writes the weights for Java, and the answers that Java's test is held to."""
import struct
from pathlib import Path

import numpy as np
import torch
from torch import Tensor

import context
import features
import synthetic_voice
from network import FRAME_MULTIPLE, MEMORY, Network
from signals import Array, rms, white

_MAGIC, _VERSION = b'CNTW', 2
_REFERENCE_FRAMES = 13 * FRAME_MULTIPLE


def write_tensors(path: Path, tensors: dict[str, Tensor]) -> None:
    """Big-endian: magic, version, count; then for each a name, its rows, its columns, and float32 values."""
    parts = [_MAGIC, struct.pack('>ii', _VERSION, len(tensors))]
    for name, tensor in tensors.items():
        rows = tensor.detach().reshape(len(tensor) if tensor.dim() > 1 else 1, -1).numpy()
        parts += [struct.pack('>H', len(name)), name.encode(), struct.pack('>ii', *rows.shape)]
        parts.append(rows.astype('>f4').tobytes())
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_suffix('.partial')
    partial.write_bytes(b''.join(parts))
    partial.replace(path)


def read_weights(network: torch.nn.Module, path: Path) -> None:
    data = path.read_bytes()
    if not data.startswith(_MAGIC + struct.pack('>i', _VERSION)):
        raise SystemExit(f'{path} is not a weights file of version {_VERSION}')
    at = len(_MAGIC) + 8
    for name, tensor in network.state_dict().items():
        if data[at + 2:at + 2 + len(name)] != name.encode():
            raise SystemExit(f'{path} holds another network: {name} is missing')
        at += 2 + len(name) + 8
        values = np.frombuffer(data, '>f4', tensor.numel(), at).astype(np.float32)
        tensor.copy_(torch.from_numpy(values).reshape(tensor.shape))
        at += values.nbytes


def listen(network: Network, audio: Array) -> dict[str, Tensor]:
    """The network's answers to a whole recording, as probabilities."""
    spectra, levels = (torch.from_numpy(part)[None] for part in features.of(audio))
    with torch.no_grad():
        hearing = network.hear(spectra, levels, np.zeros((1, context.OCTAVE)))
        answers = network.notes(hearing.description, torch.zeros(1, MEMORY))
    final = torch.cat([answers.final[:, 0, :, :-1].sigmoid(), answers.final[:, 0, :, -1:]], 2)
    return {'pitch': torch.from_numpy(features.LOWEST_PITCH + hearing.bins[0] / features.BINS_PER_SEMITONE),
            'voiced': answers.voiced[0].sigmoid(), 'age': answers.age[0].softmax(1), 'key': answers.key[0].softmax(1),
            'final': final.transpose(0, 1), 'belief': hearing.pitch[0, :, 1, :-1].exp()}


def write(network: Network, weights: Path, reference: Path) -> None:
    write_tensors(weights, network.state_dict())
    random = np.random.default_rng(3)
    voice = synthetic_voice.sing(random, _REFERENCE_FRAMES, 60).audio
    audio = .1 * voice / rms(voice) + .003 * white(random, len(voice))
    answers = listen(network, audio)
    del answers['belief']  # Large, and 'pitch' follows from it.
    write_tensors(reference, {'audio': torch.from_numpy(audio)} | answers)
