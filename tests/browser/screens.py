"""The sizes of window that are tested."""

PHONE, DESKTOP = {"width": 360, "height": 740}, {"width": 1280, "height": 800}
NARROW = {"width": 1100, "height": 800}  # the menu is a drawer, as on a phone
