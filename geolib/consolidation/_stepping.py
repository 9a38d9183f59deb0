"""Time steps by the second-order backward difference formula, sized by their own error."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Iterator
from math import prod

import numpy as np

from geolib._checks import Array, Values
from geolib.consolidation._flow import PERMANENT, PRESSURE, STRAIN, STRESS, Columns
from geolib.consolidation._stages import Stage
from geolib.units import DAY

_GROWTH = 2.2  # the formula is stable while steps grow by less than 1 + √2
_STEP_ERROR = 0.15  # of the tolerance, at a tolerance of 1 %
_UNRESOLVED = 0.02  # the share of a stage's settlement below which errors are absolute
_UNRESOLVED_IN_RAMP = 1e-4  # a rising load starts far more slowly than a sudden one
_FIRST_STEP = 50  # its movement, in errors allowed to a later step
_TAIL = 20  # the movement to come is taken as this many times the rate times the time
_MOST_ATTEMPTS = 100_000
_INSTANTS = 1e-6, 1e-9, 1e-12  # s
_FOREVER = 1e18  # s
_WITHIN_STEP = np.arange(1, 9) / 8


@np.errstate(all="ignore")  # A trial that runs away is found by its result, and retried.
def march(
    columns: Columns,
    stages: Iterable[Stage],
    times: Array,
    tolerance: float,
    observe: Callable[[Array], Array],
) -> tuple[Array, Array]:
    """What is observed of the state at each time, and the whole state at the last.

    Steps pass the times by, so the times cannot affect the result.
    """
    asked, done, found = times.tolist(), 0, []
    for stage, nodes, states in _steps(columns, stages, tolerance):
        if asked[done] - stage.start > nodes[-1] or asked[done] >= stage.end:
            continue
        end = bisect_left(asked, stage.end, done)
        reached = bisect_right(asked, nodes[-1], done, end, key=lambda time: time - stage.start)
        weights = _weights(nodes, times[done:reached] - stage.start)
        seen = np.array([observe(each) for each in states])
        found.append((weights @ seen.reshape(len(seen), -1)).reshape(-1, *seen.shape[1:]))
        if (done := reached) == times.size:
            break
    last = weights[-1] @ np.reshape(states, (len(states), -1))
    return np.concatenate(found), last.reshape(states[0].shape)


@np.errstate(all="ignore")
def trace(
    columns: Columns, stages: Iterable[Stage], tolerance: float, observe: Callable[[Array], Array]
) -> tuple[Array, Array]:
    """Closely spaced times until all has drained, and what is observed at them."""
    times, found = [], []
    for stage, nodes, states in _steps(columns, stages, tolerance):
        elapsed = np.zeros(1)
        if len(nodes) > 1:
            elapsed = nodes[-2] + (nodes[-1] - nodes[-2]) * _WITHIN_STEP
        times.append(stage.start + elapsed)
        found.append(_weights(nodes, elapsed) @ np.array([observe(each) for each in states]))
        if stage.end == np.inf and nodes[-1] > _FOREVER:
            break
    return np.concatenate(times), np.concatenate(found)


def _weights(nodes: list[float], elapsed: Array) -> Array:
    return (
        np.ones((elapsed.size, 1)) if len(nodes) == 1 else np.transpose(_lagrange(nodes, elapsed))
    )


def _steps(
    columns: Columns, stages: Iterable[Stage], tolerance: float
) -> Iterator[tuple[Stage, list[float], list[Array]]]:
    """At the start of a stage and after each step: the last times in the stage, and the states."""
    state = columns.at_rest()
    # The errors of the steps add up, and their number grows as the error's cube root falls.
    stepper = _Stepper(columns, _STEP_ERROR * tolerance * (tolerance / 0.01) ** 0.5)
    carried = columns.cells.initial
    for stage in stages:
        if stage.jumps:
            state = stepper.jump(stage, state, stage.first.stress - carried)
        carried = stage.last.stress
        yield stage, [0.0], [state]
        for nodes, states in stepper.through(stage, state):
            yield stage, nodes, states
        state = states[-1]


class _Stepper:
    def __init__(self, columns: Columns, tolerance: float) -> None:
        self.columns, self.cells, self.tolerance = columns, columns.cells, tolerance
        self.jumped = 0.0  # the last jump in load, s
        self.travel: Values = 0.0  # the movement since then under each point, m

    def jump(self, stage: Stage, state: Array, change: Array) -> Array:
        """The water takes a sudden load, except in the cells that hold no pressure."""
        self.jumped, self.travel = stage.start, 1e-3 * self.travel
        state = state.copy()
        state[PRESSURE] += change
        free = self.cells.flat(self.cells.outlets.free)
        if not free.any():
            return state
        guess = state.copy()
        guess[STRESS] += free * state[PRESSURE]
        allowed = self.tolerance * self._floor(stage, state, _UNRESOLVED_IN_RAMP)
        for instant in _INSTANTS:
            new = self.columns.solve(stage.first, state, state, guess, instant, allowed)
            if new is not None:
                return np.where(free, new, state)
        raise _failure(stage.start)

    def through(self, stage: Stage, state: Array) -> Iterator[tuple[list[float], list[Array]]]:
        """After each step, the last times since the stage began and the states at them."""
        cells, length = self.cells, stage.end - stage.start
        holds, age = stage.holds, stage.start - self.jumped
        floor = self._floor(stage, state, _UNRESOLVED if holds else _UNRESOLVED_IN_RAMP)
        smaller: Values = min if cells.single else np.minimum
        nodes, states, step = [0.0], [state], min(DAY, length / 4)
        pace: Values = np.inf  # m/s
        for _ in range(_MOST_ATTEMPTS):
            now, state = nodes[-1], states[-1]
            left = length - now
            step = left if step >= left else min(step, left / 2)
            time = length if step == left else now + step
            if time == now or step < 1e-30:
                break
            # Errors count against the movement so far, or against what is left as that dies out.
            allowed = self.tolerance * (smaller(self.travel, _TAIL * pace * (age + time)) + floor)
            # Second order would overshoot the end of the movement, and first order cannot.
            ending = holds and cells.worst(10 * pace * time / floor) < 1 < cells.worst(
                self.travel / floor
            )
            if ending:
                nodes, states = nodes[-2:], states[-2:]
            guess, base, weight = _extrapolate(nodes, states, time, first_order=ending)
            new = self.columns.solve(stage.action(time), state, base, guess, weight, allowed)
            if new is None:
                step /= 4
                continue
            missed = cells.total(abs(new[STRAIN] - guess[STRAIN]))
            if len(nodes) == 1:
                # All of a first step counts as error, and it may go as the root of the time.
                error = cells.worst(missed / (allowed + _FIRST_STEP * self.tolerance * floor))
                factor = 0.5 / error**2 if error > 1 else 1
            else:
                error = cells.worst(missed / allowed) * weight / (time - nodes[0] + weight) + 1e-12
                factor = 0.85 / error ** (1 / 3)
            step *= min(max(factor, 1e-3 if len(nodes) == 1 else 0.2), _GROWTH)
            if error > 1:
                continue
            moved = cells.total(abs(new[STRAIN] - state[STRAIN]))
            self.travel, pace = self.travel + moved, moved / (time - now)
            nodes, states = [*nodes[-2:], time], [*states[-2:], new]
            yield (nodes[1:], states[1:]) if ending else (nodes, states)
            if time == length:
                return
        raise _failure(stage.start + nodes[-1])

    def _floor(self, stage: Stage, state: Array, share: float) -> Values:
        """A `share` of the movement in m, if the stage's last load could drain within a day."""
        columns, kept = self.columns, state[PERMANENT]
        stress = state[STRESS] + state[PRESSURE] + (stage.last.stress - stage.first.stress)
        if stage.last.drain_pressure is not None:
            stress = stress - stage.last.drain_pressure
        stress = np.maximum(stress, 0.01 * state[STRESS])
        elastic, stiff, lasting, _, _ = columns.skeleton.respond(stress, kept, kept, kept, DAY)
        drained = columns.shaped(elastic + lasting, stiff)[0]
        expected = self.cells.total(abs(drained - state[STRAIN]))
        return share * expected + 1e-10 * float(self.cells.heights.sum())


def _failure(time: float) -> RuntimeError:
    return RuntimeError(
        f"consolidate did not converge {time:.4g} s after the start; check the layers' parameters "
        "and the size of the load"
    )


def _extrapolate(
    nodes: list[float], states: list[Array], time: float, *, first_order: bool
) -> tuple[Array, Array, float]:
    """The state expected at `time`, and the base and step of rate = (state − base)/step."""
    state, step = states[-1], time - nodes[-1]
    if len(nodes) == 1:
        return state, state, step
    change, ratio = state - states[-2], step / (nodes[-1] - nodes[-2])
    if len(nodes) == 2:
        guess = state + ratio * change
    else:  # Newton's form of the parabola through the three states
        bend = step * (time - nodes[1]) / (nodes[2] - nodes[0])
        guess = state + (ratio + bend / (nodes[2] - nodes[1])) * change
        guess -= bend / (nodes[1] - nodes[0]) * (states[1] - states[0])
    if first_order:
        return guess, state, step
    return guess, state + ratio**2 / (1 + 2 * ratio) * change, step * (1 + ratio) / (1 + 2 * ratio)


def _lagrange(nodes: list[float], time: Values) -> list[Values]:
    """The weights of the polynomial through the nodes."""
    return [
        prod([(time - other) / (node - other) for other in nodes if other != node])
        for node in nodes
    ]
