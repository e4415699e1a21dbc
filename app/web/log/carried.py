"""The page of a log asks for its findings, and for the tree with any of them lit."""

from ..offline.asking import CarriedAnswers


async def ask_more(answers: CarriedAnswers) -> None:
    await answers.ask("closing", axis="time")
    found = await answers.ask("findings")
    lights = ["", "after", "records", answers.link.get("light", "")]
    lights += [f"variable:{row['variable']}" for row in found["variables"]]
    for band in found["depths"]:
        first, last = band["first"], band["last"]
        lights += [f"depth:{first}" if first == last else f"depth:{first}-{last}"]
        lights += [f"status:{status}" for status, count in band["counts"].items() if count]
    for light in dict.fromkeys(lights):
        for layout in dict.fromkeys(["", "bound", answers.link.get("layout", "")]):
            await answers.draw(light=light, layout=layout)
