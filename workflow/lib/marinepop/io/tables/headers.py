"""What a column holds and in which unit, from its header."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise

_BRACKETS = re.compile(r"[(\[{]([^)\]}]*)[)\]}]")
_LETTERS = str.maketrans({"ø": "o", "Ø": "O", "æ": "ae", "°": " deg ", "º": " deg ", "˚": " deg "})
# Words that make a header something about a quantity, and not the quantity itself.
_STATISTIC = (
    "qc qf qa flag flags quality sd std stdev stddev se err error uncertainty anomaly anom min max "
    "minimum maximum range var variance count n months years sin cos sine cosine amplitude unit "
    "units sensor source method"
)
_UNIT_WORDS = frozenset(
    [
        "deg",
        "degree",
        "degrees",
        "c",
        "f",
        "k",
        "degc",
        "degf",
        "degk",
        "celsius",
        "fahrenheit",
        "kelvin",
        "psu",
        "ppt",
        "pss",
        "m",
        "utc",
    ]
)
_IDENTIFIER = r"( ?(id|name|no|nr|number|code|label|index|on map))*"


@dataclass(frozen=True)
class Role:
    """The headers that mean one thing: patterns for the whole of `plain(header)`, best first."""

    patterns: tuple[str, ...]
    never: str = ""  # words that rule a header out

    def rank(self, header: str) -> int | None:
        """The first pattern that fits, or None."""
        name = plain(header)
        if len(name) > 100 or not set(self.never.split()).isdisjoint(name.split()):
            return None
        return next((i for i, one in enumerate(self.patterns) if re.fullmatch(one, name)), None)


def _containing(words: str) -> str:
    return rf"(.* )?({words}) ?\d*( .*)?"


def _named(words: str) -> str:
    return f"({words}){_IDENTIFIER}"


_TEMPERATURE = (
    r"(sea|water|sjo|vann|wasser|av|avg|mean|surface|w)?temp(eratur[ea]?s?)?[cfk]?"
    "|sst|wtmp|thetao|tos|votemper"
)
_SALINITY = (
    "salinit(y|ies|e|et)|salinidad|salzgehalt|saltholdighet|p?sal|salin|salt|sss|sos|vosaline"
)
_NOT_SEA = "air atmospheric dew dewpoint wind bulb internal battery panel cpu soil luft aire"
_PLACES = "station|stn|site|farm|patch|reef|buoy|platform|location|locality|lokalitet|stasjon"

TEMPERATURE = Role((_containing(_TEMPERATURE), "t|theta"), f"{_STATISTIC} {_NOT_SEA}")
SALINITY = Role((_containing(_SALINITY), "s|so"), _STATISTIC)
TIME = Role(
    (
        "date|date ?time|time ?stamp|date and time|dato|datum|fecha|year month|yyyy mm dd",
        r"(sampl\w+|obs\w*|measure\w+|collection|local|iso|start|record\w*) (date|time|date time)"
        "|date .*|sampled( at| on)?|decimal year",
        "time|tid|tidspunkt|zeit|time (gmt|local|iso).*",
        _containing("date"),
    ),
    _STATISTIC,
)
YEAR = Role(("year|yr|yyyy|yy|ar|aar|ano|annee|jahr",))
MONTH = Role(("month|mon|mo|mm|mnd|maned|mes|mois|monat",))
DAY = Role(("day|dd|dy|day of month|dag|dia|jour|tag",))
DAY_OF_YEAR = Role(("day of( the)? year|doy|year ?day|yday|julian day|jday",))
WEEK = Role(("(iso )?week( no| number)?|uke",))
STATION = Role((_named(_PLACES), _named("logger|mooring|estacion")))
DEPTH = Role(
    (
        "((sampl\\w+|sensor|nominal|water|measurement) )?(depth|deph|dyp|dybde|tiefe|profundidad)",
        "z|pres|lev",
    )
)
QUALITY = Role((_containing("qc|qf|qa|qv|flags?|quality|qcflag"),))
VARIABLE = Role((_named("variable|parameter|quantity|measurement"),))
VALUE = Role(("values?|result|reading", "mean|average"))
UNIT = Role(("units?",))
PATCH = Role((_named("patch"), _named(f"{_PLACES}|node|name|navn"), "id|label|code"))
PRODUCTIVITY = Role(("productivity",))
LATITUDE = Role(("(decimal )?(lat|latitude|latitud|breddegrad)( dd| n| north| rho)?|nav lat",))
LONGITUDE = Role(
    ("(decimal )?(lon|long|lng|longitude?|lengdegrad)( dd| e| east| w| west| rho)?|nav lon",)
)
EASTING = Role(("(utm )?(eastings?|east|x)", "(location|position|coordinates) 1"))
NORTHING = Role(("(utm )?(northings?|north|y)", "(location|position|coordinates) 2"))
_END = rf"( ?({_PLACES}|node))?{_IDENTIFIER}"
SOURCE = Role((f"(source|from|origin|src|release|donor|sender|emitter|fra)s?{_END}",))
DESTINATION = Role(
    (f"(destination|dest|dst|to|target|sink|receiver|receiving|recipient|settlement|til)s?{_END}",)
)
LINK_VALUE = Role(
    (_containing("probability|prob|connectivity|density"), "p|value|weight|strength|proportion"),
    _STATISTIC,
)


def words(text: str) -> list[str]:
    """Lower-case words without accents, split at punctuation and at capitals within a word."""
    text = unicodedata.normalize("NFKD", text.translate(_LETTERS))
    text = "".join(letter for letter in text if not unicodedata.combining(letter))
    return re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text).lower())


def plain(header: str) -> str:
    """A header's words without its unit.

    >>> plain("SeaTemperature ( °C )"), plain("depth_m")
    ('sea temperature', 'depth')
    """
    found = words(_BRACKETS.sub(" ", header))
    while len(found) > 1 and found[-1] in _UNIT_WORDS:
        found.pop()
    # "(air)" or "(flag)" in brackets changes the meaning, and a unit does not.
    ruling_out = f"{_NOT_SEA} qc flag sd min max".split()
    inside = words(" ".join(_BRACKETS.findall(header)))
    return " ".join(found + [word for word in inside if word in ruling_out])


def same_header(one: str, other: str) -> bool:
    """Whether two headers differ only in case and spacing."""
    return unicodedata.normalize("NFC", one).casefold().split() == (
        unicodedata.normalize("NFC", other).casefold().split()
    )


def best_matches(headers: list[str], role: Role) -> list[int]:
    """The places of the headers that fit a role best."""
    ranks = {i: rank for i, header in enumerate(headers) if (rank := role.rank(header)) is not None}
    best = min(ranks.values(), default=None)
    return [index for index, rank in ranks.items() if rank == best]


def role_of(header: str, roles: Mapping[str, Role]) -> str | None:
    """The first of `roles` that a header fits."""
    return next((name for name, role in roles.items() if role.rank(header) is not None), None)


def stated_temperature_unit(text: str) -> str | None:
    """The unit that a header, title or units cell states.

    >>> [stated_temperature_unit(text) for text in ("Temp (°F)", "sst_K", "degrees_C", "T")]
    ['fahrenheit', 'kelvin', 'celsius', None]
    """
    # A degree sign in a wrongly guessed code page is some other letter outside ASCII.
    text = re.sub(r"[^\x00-\x7f℃℉](?=[CFK]\b)", " deg ", text)
    inside = [word for part in _BRACKETS.findall(text) for word in words(part)]
    found = words(text)
    after_degrees = [b for a, b in pairwise(found) if a.startswith("deg")]
    for unit in ("celsius", "fahrenheit", "kelvin"):
        letter = unit[0]
        spelt = {unit, f"{unit}s", f"deg{letter}", f"temp{letter}"}
        if spelt & {*found} or letter in inside + after_degrees + found[-1:]:
            return unit
    return None
