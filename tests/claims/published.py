"""The ledger's results, each worked out once for all the pages that quote it."""

from functools import cache

from tapervib.papers import ledger


@cache
def result(key):
    (record,) = (record for record in ledger.RECORDS if record.id == key)
    return record.check()
