"""Time thin-walled sections of 100 and 1000 cells, in a row and in a grid.

Run `python benchmarks/thin_walled.py`. Times include checking the walls, finding the cells, J, the
flows, the shear centre and Cw. Each is the least processor time of five, after scipy has loaded.
"""

import time

import flexura as fx

Model = tuple[list[tuple[int, int]], list[tuple[int, int, float]]]


def lattice(across: int, up: int) -> Model:
    nodes = [(i, j) for j in range(up + 1) for i in range(across + 1)]
    level = [(k, k + 1, 0.01) for k, (i, _) in enumerate(nodes) if i < across]
    upright = [(k, k + across + 1, 0.02) for k, (_, j) in enumerate(nodes) if j < up]
    return nodes, level + upright


def seconds(model: Model) -> float:
    start = time.process_time()
    section = fx.ThinWalled(*model)
    _ = section.J, section.shear_flow(T=1), section.shear_centre, section.Cw
    return time.process_time() - start


def main() -> None:
    seconds(lattice(20, 20))
    print("| Cells | 100 | 1000 | Ratio |\n|---|--:|--:|--:|")
    for name, sizes in {"Row": [(100, 1), (1000, 1)], "Grid": [(10, 10), (40, 25)]}.items():
        small, large = (min(seconds(lattice(*size)) for _ in range(5)) for size in sizes)
        print(f"| {name} | {1e3 * small:.1f} ms | {1e3 * large:.1f} ms | {large / small:.1f} |")


if __name__ == "__main__":
    main()
