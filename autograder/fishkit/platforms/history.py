"""Where does an attempt stand among those that a student has sent? Downloads may be collected in any order."""

from dataclasses import dataclass, replace
from enum import Enum, auto

from fishkit.course.receipts import Receipt
from fishkit.platforms import folders


@dataclass(frozen=True)
class Sending:
    platform: str
    stamp: str  # of its files
    work_stamp: str  # of those that can be graded: with other files beside them, they are nothing new
    order: str  # empty if nothing says when it was sent
    late: bool = False


class News(Enum):
    """What a worksheet's time says about the files that were collected."""

    CHANGED = auto()  # something was sent after them
    SENT_AGAIN = auto()  # they were here before that time
    DOUBTFUL = auto()  # it is the time of earlier files
    FIRST = auto()  # it is all that is known of their time


def came_by_hand(receipt: Receipt) -> bool:
    return receipt.by_hand or receipt.platform == folders.NAME


def is_by_mail(last: Receipt, sending: Sending) -> bool:
    """Beside work from a platform, whose ids and order still hold."""
    return sending.platform == folders.NAME and last.platform not in ("", folders.NAME)


def is_older(last: Receipt, sending: Sending) -> bool:
    return sending.platform == last.platform and "" < sending.order < last.order


def is_outdated(last: Receipt, sending: Sending) -> bool:
    """Files that were seen before count again only if they are known to have been sent after all the others."""
    is_later = sending.platform == last.platform and "" < last.order < sending.order
    are_timed = first_sent(last, sending.stamp) and (
        last.by_hand or last.stamp not in last.seen or first_sent(last, last.stamp)
    )
    return is_older(last, sending) or (sending.stamp in last.seen and not (is_later and are_timed))


def own_time(last: Receipt, stamp: str, time: str) -> str:
    """A time that did not come with the files, unless other files have it: the worksheet may be another download's."""
    holders = {other for other, sendings in last.seen.items() if time in sendings}
    return time if stamp in holders or not holders else ""


def is_retagged(last: Receipt, sending: Sending) -> bool:
    """Late here, but not in another download. An extension takes the tag off, and an old download keeps it."""
    return sending.late and not last.seen.get(sending.stamp, {}).get(sending.order, True)


def recorded(last: Receipt, sending: Sending) -> Receipt:
    among_others = f"with {sending.work_stamp}"
    before: dict[str, bool] = {}
    for stamp in (sending.work_stamp, among_others, sending.stamp):
        before |= last.seen.get(stamp, {})
    stamps = [sending.stamp] + [among_others] * (sending.stamp != sending.work_stamp)
    seen = last.seen | dict.fromkeys(stamps, before | {sending.order: sending.late})
    if is_by_mail(last, sending):
        return replace(last, seen=seen)
    return replace(last, seen=seen, order=max(sending.order, last.order * (sending.platform == last.platform)))


def first_sent(receipt: Receipt, stamp: str) -> str:
    return min(filter(None, receipt.seen.get(stamp, ())), default="")


def is_tagged_late(receipt: Receipt, stamp: str) -> bool:
    """Each time that these files were sent."""
    tags = [late for order, late in receipt.seen[stamp].items() if order]
    return bool(tags) and all(tags)


def untimed(receipt: Receipt) -> Receipt:
    return replace(receipt, seen={stamp: {"": False} for stamp in receipt.seen}, order="", modified="")


def timed(receipt: Receipt, time: str, collected: str) -> tuple[Receipt, News | None]:
    """Take in a worksheet's time. `collected` is when the files came here, if that was before it."""

    def sent_at(moment: str) -> Receipt:
        return replace(recorded(receipt, Sending(receipt.platform, stamp, stamp, moment)), modified=moment)

    stamp, first = receipt.stamp, first_sent(receipt, receipt.stamp)
    if time > receipt.order and (collected or (receipt.order if receipt.by_hand else first)):
        return receipt, News.CHANGED
    if receipt.by_hand or not (first or time):
        return receipt, None
    if collected and first == time and "" in receipt.seen[stamp]:
        return sent_at(collected), News.SENT_AGAIN
    if first:
        return replace(receipt, modified=first), News.SENT_AGAIN if first < time in receipt.seen[stamp] else None
    if time <= receipt.order:  # it serves until a better one comes
        return (replace(receipt, modified=time), News.DOUBTFUL) if time > receipt.modified else (receipt, None)
    return sent_at(time), News.FIRST
