"""People who talk, from Debian's packages. With only a few, the network would know talk by their voices."""
from pathlib import Path

import numpy as np

from signals import RATE, Array, decoded, read_mono, rms

_SHARE = Path('/usr/share')
# By name: the package, and its recordings.
_SPEAKERS = {
    'Allison': ('asterisk-core-sounds-en-g722', 'asterisk/sounds/en_US_f_Allison/*.g722'),
    'June': ('asterisk-core-sounds-fr-g722', 'asterisk/sounds/fr_CA_f_June/*.g722'),
    'Carlo': ('asterisk-core-sounds-it-g722', 'asterisk/sounds/it_IT_m_Carlo/*.g722'),
    'Ivrvoice': ('asterisk-core-sounds-ru-g722', 'asterisk/sounds/ru_RU_f_IvrvoiceRU/*.g722'),
    'Shmyrev': ('festvox-ru', 'festival/voices/russian/*/wav/*.wav'),
    **{f'{language} {role}': (f'fillets-ng-data-{language}', f'games/fillets-ng/sound/*/{language}/*-{role}-*.ogg')
       for language in ('cs', 'nl') for role in 'mv'},
}
_SECONDS_EACH, _SHORTEST_SECONDS, _SHORTEST_BYTES = 300, 2.5, 15_000


def read() -> dict[str, Array]:
    return {name: _sentences(package, pattern) for name, (package, pattern) in _SPEAKERS.items()}


def _sentences(package: str, pattern: str) -> Array:
    """Whole ones, at one level, one after another."""
    paths = [path for path in sorted(_SHARE.glob(pattern))
             if path.stat().st_size > _SHORTEST_BYTES and 'monkeys' not in path.name]
    if not paths:
        raise SystemExit(f'{_SHARE / pattern} is missing: install {package}')
    sentences: list[Array] = []
    for index in np.random.default_rng(0).permutation(len(paths)):
        path = paths[index]
        sound = decoded(path.read_bytes(), 'g722') if path.suffix == '.g722' else read_mono(path)
        if len(sound) > _SHORTEST_SECONDS * RATE:
            sentences.append(.05 * sound / rms(sound))
        if sum(map(len, sentences)) > _SECONDS_EACH * RATE:
            break
    return np.concatenate(sentences)
