class Link:
    __slots__ = ("value", "next")

    def __init__(self, first, rest):
        self.value = first
        self.next = rest


def sum_of_list(length):
    link = None
    total = 0
    for i in range(length):
        link = Link(i, link)
    while link is not None:
        total += link.value
        link = link.next
    return total


print(sum(sum_of_list(100) for _ in range(60000)))
