"""What a page's link says of the view, declared once for the route, the command and the library."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from math import isfinite
from typing import Any, NamedTuple, Self

from ..messages import Refusal, _, quoted, unknown_choice
from ..search.paths import ROOT, paths_in
from .folding import Folding
from .notation import Notation

# The rest of a link's view: how the page is arranged, and what its panels and plots show. An
# exported view keeps these, but they make no difference to a figure.
PAGE_ONLY = (
    *("full", "tab", "present", "embed", "speed", "aside"),
    *("axis", "question", "family"),
)
MOST_VARIANTS = 100
_OFF = ("", "0", "false", "no", "off", "f", "n")


class LinkParameter(NamedTuple):
    name: str
    default: str | int | bool | None  # a number's is None, or a number
    help: str
    choices: tuple[str, ...] = ()
    least: int = 0
    most: int | None = None
    is_of_page: bool = True  # or else only an export has it

    def read(self, given: object) -> str | int | bool | None:
        """From a link's text, or from a value that a program passes."""
        text = "" if given is None else str(given).strip()
        if isinstance(self.default, bool):
            return text.lower() not in _OFF
        if not text:
            return self.default
        if isinstance(self.default, str):
            if self.choices and text not in self.choices:
                raise unknown_choice(text, self.name, self.choices)
            return text
        is_number = text.isascii() and text.isdigit() and len(text) <= 1000
        if is_number and self.least <= int(text) <= (self.most or int(text)):
            return int(text)
        message = _(
            "“{field}” must be a whole number from {least} to {most}, and not {text}.",
            field=self.name,
            least=self.least,
            most=self.most or _("the run’s last step"),
            text=quoted(text),
        )
        raise Refusal(message, self.name)


def _of_page(default: Any, help: str, *choices: str, **limits: Any) -> Any:
    return field(default=default, metadata={"help": help, "choices": choices, **limits})


def _own(default: Any, help: str, *choices: str, **limits: Any) -> Any:
    return _of_page(default, help, *choices, is_of_page=False, **limits)


@dataclass(frozen=True)
class ViewLink(Notation):
    """Each field is a query parameter, a flag and a keyword of the same name."""

    view: str = _own("tree", "The tree, or with `cube` the figure beside it.", "tree", "cube")
    overlays: bool = _own(False, "In TikZ, one Beamer overlay a step.")
    dots: bool = _own(False, "Draw nodes as dots, as a page does where labels have no room.")
    columns: int | None = _own(None, "Fold as a screen this many columns wide.", least=2, most=64)
    rows: int | None = _own(None, "Fold as a screen this many rows high.", least=2, most=32)
    whole: int = _own(0, "A tree of up to this many nodes is not folded.", most=2000)
    side: str = _own("", "Compare: the first setting, the second, or both.", "A", "B", "both")
    count: int | None = _own(
        None, "Worksheet, Moodle: so many variants of the instance.", least=1, most=MOST_VARIANTS
    )
    seed: str = _of_page("", "Worksheet, Moodle: a number that chooses the variants.")
    key: str = _own("", "Worksheet: `false` leaves its key out, and `true` gives only that.")
    lang: str = _own("", "The language of the words, such as `ru`.")

    step: int | None = _of_page(None, "Show the run after this step.", least=1)
    hide: bool = _of_page(False, "Leave out that step's verdict, as when the class is asked.")
    ask: str = _of_page(
        "",
        "What the class is asked: `verdict` or `1`, `bound` or `next`. All after that step is left "
        "out, and with `hide` the answer too.",
    )
    node: str = _of_page("", f"The selected node's path, or {ROOT}.")
    focus: str = _of_page("", "The path of the subtree to show.")
    open: str = _of_page("", f"Paths to unfold, comma-separated, or {ROOT}.")
    fold: str = _of_page("", f"Paths to fold, comma-separated, or {ROOT}.")
    all: bool = _of_page(False, "Unfold everything else.")
    at: str = _of_page("", "The part of the tree in view: x, y, zoom and the figure's width.")
    layout: str = _of_page("", "What decides a node's height.", "depth", "bound")
    light: str = _of_page(
        "",
        "Log: nodes to pick out. `status:cut`, `depth:3-5`, `variable:x1`, `records`, or `after` "
        "the last record.",
    )
    name: str = _of_page("", "What a comparison calls the second file.")

    figure: str = _of_page("", "Which side figure, where a problem has several.")
    vertex: str = _of_page("", "The selected vertex of the cube.")
    cube: str = _of_page("", "The path of the subcube to show; past 12 items also `levels`.")
    shape: str = _of_page("", "`solid` draws a square, a cube or a tesseract.")
    lift: bool = _of_page(False, "Under all-fit, the (n+1)-cube.")
    cubeat: str = _of_page("", "The part of the side figure in view, written as `at` is.")
    leavesat: str = _of_page("", "The part of the table of leaves in view: column, row and zoom.")
    second: str = _of_page("", "The path of a leaf that the table compares with the selected one.")

    overlay: bool = _of_page(False, "Compare: lay the two trees over each other.")
    vs_node: str = _of_page("", "Compare: the first tree's `node`, where it has its own layout.")
    vs_open: str = _of_page("", "Compare: likewise its `open`.")
    vs_fold: str = _of_page("", "Compare: likewise its `fold`.")
    vs_at: str = _of_page("", "Compare: likewise its `at`.")
    vs_name: str = _of_page("", "What a comparison calls the first file.")

    @classmethod
    def of(cls, given: Mapping[str, object]) -> Self:
        """Passes over what is no parameter of the view, such as the problem's own."""
        values: dict[str, Any] = {one.name: one.read(given.get(one.name)) for one in PARAMETERS}
        return cls(**values)

    def of_rival(self) -> Self:
        """As the first tree of a comparison has it, where that has a layout of its own."""
        return replace(self, node=self.vs_node, open=self.vs_open, fold=self.vs_fold, at=self.vs_at)

    @property
    def selected(self) -> str | None:
        return "" if self.node == ROOT else self.node or None

    @property
    def is_by_bound(self) -> bool:
        """Whether a node stands at the height of its bound."""
        return self.layout == "bound"

    @property
    def folding(self) -> Folding:
        """Without a screen's columns or rows, and with nothing to open, the tree is whole."""
        screen = Folding()
        return Folding(
            self.focus,
            paths_in(self.open),
            paths_in(self.fold),
            self.all or self.is_by_bound or not (self.columns or self.rows or self.open),
            self.columns or screen.columns,
            self.rows or screen.rows,
            self.whole,
        )


PARAMETERS = tuple(LinkParameter(one.name, one.default, **one.metadata) for one in fields(ViewLink))  # type: ignore[arg-type]


def is_comparison(query: Mapping[str, str]) -> bool:
    link = ViewLink.of(query)
    return any((link.side, link.overlay, *(query[n] for n in query if n.startswith("vs_"))))


class CameraPlace(NamedTuple):
    """Where a page's camera looks, in its figure's units."""

    x: float
    y: float
    zoom: float
    width: float = 750  # of the figure, in pixels; an older link is taken to come from a laptop


def camera_of(place: str) -> CameraPlace | None:
    """None for a figure that is fitted. Like a page, it passes over a place that it cannot read."""
    try:
        numbers = [float(text) for text in place.split(",")]
    except ValueError:
        return None
    if len(numbers) not in (3, 4) or not all(map(isfinite, numbers)) or numbers[2] <= 0:
        return None
    return CameraPlace(*(numbers if numbers[-1] > 0 else numbers[:3]))
