"""Sixteen-bit products, on a processor that has them: there they take less than half the time."""
from pathlib import Path

import torch

_PROCESSOR = Path('/proc/cpuinfo')
_HAS_BFLOAT16 = _PROCESSOR.exists() and 'avx512_bf16' in _PROCESSOR.read_text()


def fast() -> torch.autocast:
    return torch.autocast('cpu', torch.bfloat16, _HAS_BFLOAT16)
