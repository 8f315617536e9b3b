"""Problems on plane sections and the flexure formula."""

from flexura.course import (
    Choice,
    Numeric,
    Option,
    Quantity,
    aligned,
    factor,
    msg,
    one_of,
    problem,
    require,
    steps,
    tex,
    tr,
)


@problem(
    "bending-joist-stress",
    msg("Stress in a floor joist"),
    "calculation",
    b=steps(40, 75, 5, "mm"),
    h=steps(140, 260, 10, "mm"),
    M=steps(1.5, 6, 0.25, "kN·m"),
)
def joist_stress(b: Quantity, h: Quantity, M: Quantity) -> Numeric:
    I = b * h**3 / 12
    sigma = -M * (h / 2) / I
    require(4 <= -sigma <= 16)  # working stresses of softwood
    return Numeric(
        statement=tr(
            "A timber joist <b> wide and <h> deep stands on edge and carries a sagging moment "
            "of <M>. Find the stress at its **top** face.",
            b=b,
            h=h,
            M=M,
        ),
        symbol=r"\sigma",
        answer=sigma,
        unit="MPa",
        sign=tr("Tension is positive."),
        wrong={
            "MS1": -M * (b / 2) / (h * b**3 / 12),
            "whole-depth": (
                -M * h / I,
                tr(
                    "This is twice the expected size. Did you use the whole depth for $z$? "
                    "Measure it from the neutral axis."
                ),
            ),
        },
        hint=tr(
            "Work in N and mm. How far is the top face from the neutral axis, and does sagging "
            "stretch it or shorten it?"
        ),
        solution=[
            tr(
                "The neutral axis is at mid-depth, so the top face is at $z = <z>$.",
                z=Quantity(h / 2, "mm").tex,
            ),
            aligned(
                rf"I_y &= \frac{{bh^3}}{{12}} = \frac{{{tex(b)} \times {tex(h)}^3}}{{12}}"
                rf" = {Quantity(I, 'mm⁴').tex}",
                rf"\sigma &= -\frac{{M_y z}}{{I_y}}"
                rf" = -\frac{{{factor(M)} \times {tex(h / 2)}}}{{{tex(I)}}}",
                rf"&= {Quantity(sigma, 'MPa').tex}",
            ),
            tr("Sagging shortens the top face, so the stress there is compressive."),
        ],
    )


@problem(
    "bending-stiffer-material",
    msg("A stiffer material"),
    "concept",
    E=one_of(10, 35, 70, unit="GPa"),
    n=(2, 3),
)
def stiffer_material(E: Quantity, n: int) -> Choice:
    return Choice(
        statement=tr(
            "A simply supported beam with $E$ = <E> is replaced by one with $E$ = <stiffer>. "
            "The span, section and load are the same, and both beams stay elastic. "
            "What happens to the greatest bending stress?",
            E=E,
            stiffer=Quantity(n * E, "GPa"),
        ),
        options=[
            Option(
                tr("It stays the same."),
                tr("Statics fixes the moment, and the section turns the moment into stress."),
                right=True,
            ),
            Option(tr("It is divided by <n>.", n=n), cause="MB6"),
            Option(
                tr("It is multiplied by <n>.", n=n),
                tr(
                    r"Were you thinking of $\sigma = E\varepsilon$ at the same strain? It is "
                    "the load that stays the same here. Work out what happens to the curvature."
                ),
            ),
            Option(
                tr("It depends on the strengths of the two materials."),
                tr(
                    "Strength says how much stress a material can bear, not how much it is given. "
                    "List what the flexure formula needs."
                ),
            ),
        ],
        hint=tr(
            "Follow the load to the moment, and the moment to the stress. Where does $E$ enter?"
        ),
        solution=[
            tr("The beam is statically determinate, so $M_y$ does not depend on the material."),
            aligned(r"\kappa &= \frac{M_y}{EI_y}", r"\sigma &= -E\kappa z = -\frac{M_y z}{I_y}"),
            tr(
                "The new beam has 1/<n> of the curvature and strain, and <n> times the stress for "
                "each unit of strain. The two cancel: **the stress stays the same**.",
                n=n,
            ),
        ],
    )
