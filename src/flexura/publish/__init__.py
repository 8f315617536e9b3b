"""Turning the notebooks into a site. The `flexura` command is the interface; all here is private."""

__all__: list[str] = []
