"""An example as the painters see it. They know arguments by their customary names."""

from dataclasses import dataclass
from typing import Any

from mzcat.publish.website.why.story import Story


@dataclass(frozen=True)
class Scene:
    story: Story

    def get(self, *names: str) -> Any:
        """The first of these arguments that there is."""
        return next((self.story.example[n] for n in names if n in self.story.example), None)

    def has(self, *names: str) -> bool:
        return all(name in self.story.example for name in names)

    def flat(self, *names: str) -> list[Any]:
        """The first of these arguments that is a list, and no matrix."""
        lists = (a.name for a in self.story.entry.arguments if a.type.dims == 1 and a.name in names)
        return self.get(*sorted(lists, key=names.index)) or []

    def faulty(self, *names: str) -> set[int]:
        """The positions that are to blame, in these arguments or else in any."""
        return {at[0] for name, at in self.story.faulty if not names or name in names}

    def caption(self, is_marked: object) -> str:
        """What is wrong, unless marks show it."""
        if self.story.verdict == "holds":
            return ""
        return self.story.wrong_result or ("" if is_marked else self.story.complaint())
