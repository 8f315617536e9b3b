"""Turning the notebooks into a site. All of it is private: the interface is `flexura.cli`."""

__all__: list[str] = []
