"""The symmetric chain through one vector, in a cube of any size."""


def unmatched_places(vector: str) -> list[int]:
    """Read 0 as an opening bracket and 1 as a closing one. What stays unmatched reads 1…10…0."""
    ones, zeros = [], []
    for place, bit in enumerate(vector):
        if bit == "0":
            zeros.append(place)
        elif zeros:
            zeros.pop()
        else:
            ones.append(place)
    return ones + zeros


def chain_member(vector: str, rank: int) -> str:
    """The vector ``rank`` steps from the bottom of this one's chain."""
    bits = list(vector)
    for index, place in enumerate(unmatched_places(vector)):
        bits[place] = "1" if index < rank else "0"
    return "".join(bits)
