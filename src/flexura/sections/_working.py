"""The hand calculation of a section's constants, and their table of results."""

import math
from collections.abc import Sequence

from flexura._document import Block, Document, Equation, Table, aligned
from flexura._messages import tr
from flexura.sections._columns import Columns, coordinate, degrees, number, operand, position, table
from flexura.sections._constants import Constants
from flexura.sections._outline_pieces import Piece
from flexura.sections._pieces import mirror_lines, own_formula, take_apart


def section_summary(s: Constants) -> Document:
    """The constants, with their symbols."""

    def row(name: str, values: dict[str, float]) -> tuple[str, str]:
        return name, ", ".join(f"${key} = {number(value)}$" for key, value in values.items())

    moduli = {rf"Z_\text{{{side}}}": Z for side, Z, _, _ in _sides(s)}
    rows = (
        row(tr("Area"), {"A": s.area}),
        (tr("Centroid"), f"$(y_c, z_c) = {position(s.centroid, s)}$"),
        row(tr("Second moments"), {"I_y": s.Iy, "I_z": s.Iz}),
        row(tr("Product of area"), {"I_{yz}": s.Iyz}),
        row(tr("Principal values"), {"I_1": s.I1, "I_2": s.I2}),
        (tr("Principal angle"), rf"$\alpha = {degrees(s.principal_angle)}$"),
        row(tr("Moduli about $y$"), dict(list(moduli.items())[:2])),
        row(tr("Moduli about $z$"), dict(list(moduli.items())[2:])),
        row(tr("Radii of gyration"), {"r_y": s.ry, "r_z": s.rz}),
    )
    return Document((Table((tr("Quantity"), tr("Value")), rows, labels=2),))


def section_working(s: Constants) -> Document:
    """Pieces, centroid, second moments, product, principal axes and moduli."""
    opening, heading, pieces = take_apart(s)
    kinds = dict.fromkeys(piece.kind for piece in pieces)
    formulas = " ".join(filter(None, map(own_formula, kinds)))
    if len(pieces) == 1 and pieces[0].kind:
        steps = _one_piece(s, pieces[0], formulas)
    else:
        steps = _ByTable(s, heading, pieces).steps(formulas)
    return Document((opening, *steps, *_principal_axes(s), *_moduli(s)))


def _one_piece(s: Constants, piece: Piece, formulas: str) -> list[Block]:
    A, Iy, Iz, Iyz = map(number, (s.area, s.Iy, s.Iz, s.Iyz))
    given = {"rectangle": r"b \times h = ", "wall": r"L \times t = "}.get(piece.kind, "")
    size = rf"{given}{piece.size}, \qquad " if piece.size else ""
    return [
        formulas,
        Equation(rf"{size}A = {A}, \qquad (y_c, z_c) = {position(s.centroid, s)}"),
        Equation(rf"I_y = {Iy}, \qquad I_z = {Iz}, \qquad I_{{yz}} = {Iyz}"),
    ]


class _ByTable:
    """The steps that need a row for each piece."""

    def __init__(self, s: Constants, heading: str, pieces: Sequence[Piece]) -> None:
        self.section, self.pieces = s, pieces
        self.names: dict[str, Sequence[str]] = {heading: [piece.name for piece in pieces]}
        self.own = [piece.moments for piece in pieces]
        self.areas = [m.area for m in self.own]
        self.centre = dict(zip("yz", s.centroid, strict=True))
        self.offsets = {
            "y": [m.yc - s.centroid.y for m in self.own],
            "z": [m.zc - s.centroid.z for m in self.own],
        }
        self.mirrored = mirror_lines(s)
        self.lumped = pieces[0].kind == "strip" and not any(m.Iy or m.Iz for m in self.own)

    def steps(self, formulas: str) -> list[Block]:
        carry = tr(
            "**Second moments.** The parallel-axis theorem carries each row to the centroid, "
            "through the distances $d_y = y - y_c$ and $d_z = z - z_c$."
        )
        return [
            *self.centroid(),
            f"{carry} {formulas}".strip(),
            *self.second_moment("y", "z", [m.Iy for m in self.own], self.section.Iy),
            *self.second_moment("z", "y", [m.Iz for m in self.own], self.section.Iz),
            *self.product(),
        ]

    def centroid(self) -> list[Block]:
        s, free = self.section, [axis for axis in "yz" if axis not in self.mirrored]
        text = [tr("**Area and centroid.**"), self.symmetry()]
        datum = {"y": 0.0, "z": 0.0}
        if free and max(map(abs, s.bounds)) > 30 * s._size:
            datum = {"y": s.bounds.ymin, "z": s.bounds.zmin}
            text.append(
                tr(
                    "The origin is far away, so this table measures from $<point>$.",
                    point=position(s.bounds[:2], s),
                )
            )
        places: dict[str, Sequence[float]] = {}
        firsts, lines = [], [rf"A &= \sum A = {number(s.area)}"]
        for axis in free:
            centre = self.centre[axis] - datum[axis]
            places[axis] = [d + centre for d in self.offsets[axis]]
            moments = [A * at for A, at in zip(self.areas, places[axis], strict=True)]
            firsts.append(Columns({f"A{axis}": moments}, s.area * s._size))
            start = f"{coordinate(datum[axis], s)} + " if datum[axis] else ""
            ratio = rf"\frac{{{number(s.area * centre, s.area * s._size)}}}{{{number(s.area)}}}"
            lines.append(
                rf"{axis}_c &= {start}\frac{{\sum A{axis}}}{{A}} = {start}{ratio}"
                f" = {coordinate(self.centre[axis], s)}"
            )
        sizes = [piece.size and f"${piece.size}$" for piece in self.pieces]
        labels = self.names | ({tr("Size"): sizes} if any(sizes) else {})
        groups = [Columns({"A": self.areas}, 0.0)]
        groups += [Columns({axis: at}, s._size, summed=False) for axis, at in places.items()]
        return [" ".join(filter(None, text)), table(labels, groups + firsts), aligned(*lines)]

    def symmetry(self) -> str:
        y, z = (coordinate(value, self.section) for value in self.section.centroid)
        return {
            "": "",
            "y": tr("The section is symmetric about a vertical line, so $y_c = <y>$.", y=y),
            "z": tr("The section is symmetric about a horizontal line, so $z_c = <z>$.", z=z),
            "yz": tr(
                "The section's two lines of symmetry cross at the centroid, "
                "so $y_c = <y>$ and $z_c = <z>$.",
                y=y,
                z=z,
            ),
        }[self.mirrored]

    def second_moment(self, axis: str, across: str, own: list[float], total: float) -> list[Block]:
        d, size = self.offsets[across], self.section._size
        groups = [Columns({"A": self.areas}, 0.0), Columns({f"d_{across}": d}, size, summed=False)]
        carried = [A * x * x for A, x in zip(self.areas, d, strict=True)]
        return self.summed(axis, groups, rf"A\,d_{across}^2", carried, own, total)

    def product(self) -> list[Block]:
        if self.mirrored:
            return [tr("**Product of area.** A line of symmetry makes $I_{yz} = 0$.")]
        s, (dy, dz) = self.section, self.offsets.values()
        groups = [Columns({f"d_{k}": d}, s._size, summed=False) for k, d in self.offsets.items()]
        carried = [A * y * z for A, y, z in zip(self.areas, dy, dz, strict=True)]
        return [
            tr("**Product of area.** Here the signs of the distances matter."),
            *self.summed("yz", groups, r"A\,d_y d_z", carried, [m.Iyz for m in self.own], s.Iyz),
        ]

    def summed(
        self,
        axes: str,
        groups: list[Columns],
        term: str,
        carried: list[float],
        own: list[float],
        total: float,
    ) -> list[Block]:
        """The table and the sum for one second moment."""
        symbol, own_symbol = f"I_{{{axes}}}", rf"I_{{{axes},\text{{{tr('own')}}}}}"
        scale = self.section.Ip if axes == "yz" or not total else total
        values: dict[str, Sequence[float]] = {term: carried}
        sums = rf"\sum {term}"
        if not self.lumped:
            both = [a + b for a, b in zip(own, carried, strict=True)]
            values = {own_symbol: own, term: carried, symbol: both}
            sums = rf"\sum {own_symbol} + {sums} = {number(math.fsum(own), scale)}"
            rest = number(math.fsum(carried), scale)
            sums += f" {rest}" if rest.startswith("-") else f" + {rest}"
        return [
            table(self.names, [*groups, Columns(values, scale)]),
            Equation(f"{symbol} = {sums} = {number(total)}"),
        ]


def _principal_axes(s: Constants) -> list[Block]:
    I1, I2, alpha = number(s.I1), number(s.I2), degrees(s.principal_angle)
    if s._isotropic:
        return [
            tr(
                "**Principal axes.** Since $I_y = I_z$ and $I_{yz} = 0$, every axis through the "
                "centroid is principal, with $I_1 = I_2 = <I>$.",
                I=I1,
            )
        ]
    if s.Iyz == 0:
        major, minor = "yz" if s.Iy > s.Iz else "zy"
        return [
            tr("**Principal axes.** Since $I_{yz} = 0$, the $y$ and $z$ axes are principal."),
            Equation(
                rf"I_1 = I_{major} = {I1}, \qquad I_2 = I_{minor} = {I2}, \qquad \alpha = {alpha}"
            ),
        ]
    R, half, mean = s._mohr_radius, (s.Iy - s.Iz) / 2, number(s.Ip / 2)
    blocks: list[Block] = [
        tr(
            r"**Principal axes.** Mohr's circle has radius $R$. The angle $\alpha$ runs "
            "counter-clockwise from $+y$ to the stiffest axis."
        ),
        aligned(
            r"R &= \sqrt{\left(\frac{I_y - I_z}{2}\right)^2 + I_{yz}^2}",
            rf"&= \sqrt{{{operand(half, s.Ip)}^2 + {operand(s.Iyz)}^2}} = {number(R)}",
            rf"I_1 &= \tfrac12(I_y + I_z) + R = {mean} + {number(R)} = {I1}",
            rf"I_2 &= \tfrac12(I_y + I_z) - R = {mean} - {number(R)} = {I2}",
            rf"\sin 2\alpha &= -\frac{{I_{{yz}}}}{{R}} = {number(-s.Iyz / R)}, \qquad "
            rf"\cos 2\alpha = \frac{{I_y - I_z}}{{2R}} = {number(half / R, s.Ip / R)}",
            rf"\alpha &= {alpha}",
        ),
    ]
    if 0 < s.I2 < 0.01 * s.I1:
        blocks.append(
            tr("$I_2$ is a small difference, so by hand it needs more figures than these.")
        )
    return blocks


def _sides(s: Constants) -> list[tuple[str, float, str, float]]:
    """Each side's name, its modulus, the axis of bending and the extreme fibre's distance."""
    (y, z), box = s.centroid, s.bounds
    return [
        (tr("top"), s.Z_top, "y", box.zmax - z),
        (tr("bottom"), s.Z_bottom, "y", z - box.zmin),
        (tr("left"), s.Z_left, "z", y - box.ymin),
        (tr("right"), s.Z_right, "z", box.ymax - y),
    ]


def _moduli(s: Constants) -> list[Block]:
    results: dict[str, list[str]] = {}
    for side, Z, axis, e in _sides(s):
        I = number(s.Iy if axis == "y" else s.Iz)
        sums = rf"\frac{{I_{axis}}}{{e}} = \frac{{{I}}}{{{number(e)}}} = {number(Z)}" if Z else "0"
        results.setdefault(sums, []).append(rf"Z_\text{{{side}}}")
    blocks: list[Block] = [
        tr(
            "**Section moduli.** Divide by the distance $e$ from the centroid to each extreme fibre."
        ),
        aligned(*(f"{' = '.join(sides)} &= {sums}" for sums, sides in results.items())),
    ]
    if s.Iyz:
        blocks.append(tr("Since $I_{yz}$ is not zero, $M/Z$ is not the stress in free bending."))
    return blocks
