"""The command line: `tapervib modes`, `tapervib verify` and `tapervib example`."""

import argparse
import io
import json
import os
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import NoReturn

from . import __version__
from .errors import InputError, TapervibError, quoted
from .files import EXAMPLES, example_file, read_bytes
from .files.rows import MOST_BYTES
from .report import Report, analyse

_PICTURES = (".png", ".svg", ".pdf")


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message}. See `{self.prog} --help`.")


def _number(text: str) -> float:
    try:
        return float(text)
    except ValueError:
        raise argparse.ArgumentTypeError(
            f"{quoted(text)} is not a plain SI number such as 350000 or 2.1e11"
        ) from None


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="tapervib", description="Natural frequencies of tapered columns and towers.", allow_abbrev=False
    )
    parser.add_argument("--version", action="version", version=__version__)
    commands = parser.add_subparsers(dest="command", required=True)

    modes = commands.add_parser("modes", help="solve the tower in a file", allow_abbrev=False)
    modes.set_defaults(run=_modes)
    modes.add_argument(
        "file", metavar="FILE", help="a table of stations (CSV, TSV or .xlsx), or - for standard input"
    )
    modes.add_argument("--modes", type=int, metavar="N", help="how many modes (default 3, at most 100)")
    modes.add_argument("--top-mass", type=_number, metavar="KG", help="add a point mass at the top")
    modes.add_argument(
        "--base-spring", type=_number, metavar="N_M_PER_RAD", help="rotational stiffness of the base"
    )
    modes.add_argument(
        "--gravity", action="store_true", help="let the weight of all the masses compress the tower"
    )
    modes.add_argument("--shear", action="store_true", help="include shear deformation and rotary inertia")
    modes.add_argument(
        "--youngs-modulus", type=_number, metavar="PA", help="for a file of diameters (default 210e9)"
    )
    modes.add_argument(
        "--density", type=_number, metavar="KG_M3", help="for a file of diameters (default 7850)"
    )
    modes.add_argument(
        "--compare", action="store_true", help="add each of the book's methods, with its error"
    )
    modes.add_argument(
        "--plot", metavar="FILE", help="draw the tower and its lowest modes to a .png, .svg or .pdf"
    )
    modes.add_argument("--json", action="store_true", help="print JSON for scripts")

    verify = commands.add_parser("verify", help="recompute the papers' published numbers", allow_abbrev=False)
    verify.set_defaults(run=_verify)
    verify.add_argument("--json", action="store_true", help="print JSON for scripts")

    example = commands.add_parser("example", help="print an example tower file")
    example.set_defaults(run=_example)
    example.add_argument("name", choices=EXAMPLES)
    return parser


def _modes(args: argparse.Namespace) -> int:
    if args.plot is not None and Path(args.plot).suffix.lower() not in _PICTURES:
        raise InputError(f"--plot needs a file name that ends in {', '.join(_PICTURES)}.")
    content = sys.stdin.buffer.read(MOST_BYTES + 1) if args.file == "-" else read_bytes(args.file)
    options = {k: v for k, v in vars(args).items() if k not in ("command", "run", "file", "plot", "json")}
    report = analyse(content, **options)
    if args.plot:
        _plot(report, args.plot)
    for warning in report.warnings:
        print(f"warning: {warning}", file=sys.stderr)
    print(json.dumps(report.data(), indent=2) if args.json else report.text())
    return 0


def _plot(report: Report, path: str) -> None:
    from .explore.tower import tower_scene

    try:
        from .explore.still import figure
    except ModuleNotFoundError:
        raise InputError("--plot needs matplotlib. Run `pip install matplotlib`.") from None
    try:
        figure(tower_scene(report.column, report.modes)).savefig(path, dpi=150)
    except OSError as error:
        raise InputError(f"Cannot write {path!r}: {error.strerror}. Check the folder.") from None


def _verify(args: argparse.Namespace) -> int:
    from .papers import ledger

    results = ledger.verify()
    failed = sum(not result["ok"] for result in results)
    if args.json:
        print(json.dumps(results, indent=2))
    else:
        errata = sum(result["erratum"] and result["ok"] for result in results)
        print(ledger.as_text(ledger.RECORDS, results, "id"), end="\n\n")
        print(*(f"{result['id']}: {result['note']}" for result in results if result["note"]), sep="\n")
        print(f"\n{len(results) - errata - failed} agree, {errata} errata confirmed, {failed} mismatched.")
    return 1 if failed else 0


def _example(args: argparse.Namespace) -> int:
    print(example_file(args.name).read_text("utf-8"), end="")
    return 0


def main(argv: Sequence[str] | None = None) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # a console may lack Greek letters
    try:
        args = _parser().parse_args(argv)
        status = int(args.run(args))
        sys.stdout.flush()
        return status
    except TapervibError as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except KeyboardInterrupt:
        return 130
