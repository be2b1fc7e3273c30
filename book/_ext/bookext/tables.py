"""Tables that are computed while the book is built: the ledger, its errata, and the validation cases."""

import sys
from collections.abc import Iterable, Sequence

from docutils import nodes
from sphinx.util.docutils import SphinxDirective

from tapervib.papers import ledger


class _Markdown(SphinxDirective):
    def table(self, head: Sequence[str], align: str, rows: Iterable[Sequence[str]]) -> list[nodes.Node]:
        rule = ["--:" if side == "r" else ":--" for side in align]
        return self.parse_text_to_nodes("\n".join(f"| {' | '.join(row)} |" for row in (head, rule, *rows)))


class Ledger(_Markdown):
    """The records of one paper, given by its year."""

    required_arguments = 1

    def run(self) -> list[nodes.Node]:
        rows = []
        for record in (record for record in ledger.RECORDS if record.id.startswith(self.arguments[0])):
            result = record.check()
            if not result["ok"]:
                raise self.error(f"The ledger does not confirm {record.id}.")
            quantity = record.quantity + (f" [{record.unit}]" if record.unit else "")
            rows.append([quantity, *ledger.cells(record, result), record.place])
        return self.table(
            ["Quantity", "Printed", "Recomputed", "Converged", "Verdict", "Place"], "lrrrll", rows
        )


class Errata(_Markdown):
    """One paper's notes on its records, and each tolerance that is wider than the last printed digit."""

    required_arguments = 1

    def run(self) -> list[nodes.Node]:
        notes: dict[str, dict[str, None]] = {}
        for record in (record for record in ledger.RECORDS if record.id.startswith(self.arguments[0])):
            words = record.note + (f" The tolerance comes from {record.slack[1]}." if record.slack else "")
            if words:
                notes.setdefault(words.strip(), {})[f"{record.place}, {record.quantity}"] = None
        lines = [
            f"- **{next(iter(places)) if len(places) == 1 else next(iter(places)).split(',')[0]}.** {words}"
            for words, places in notes.items()
        ]
        return self.parse_text_to_nodes("\n".join(lines))


class Validation(_Markdown):
    def run(self) -> list[nodes.Node]:
        sys.path.append(str(self.env.srcdir))
        from tests.validation import all_cases

        rows = []
        for case in all_cases():
            error, tolerance = case.worst()
            if error > tolerance:
                raise self.error(f"The validation case fails: {case.name}")
            rows.append([case.name, case.source, f"{tolerance:.1e}", f"{error:.1e}"])
        return self.table(["Case", "Source", "Tolerance", "Worst error"], "llrr", rows)
