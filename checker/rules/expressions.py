"""Arithmetic and conditions in rules. A ruleset is untrusted, so they can do nothing else."""

import ast
import math
import operator
import warnings
from collections.abc import Callable, Iterable
from typing import Any

from simpleeval import SimpleEval

from checker.language.numbers import same_but_for_noise
from checker.model.problems import Fault

LONGEST_EXPRESSION = 500
MOST_TERMS = 200

Lookup = Callable[[str], Any]


class Unknown(Exception):
    """An expression needs a value that the project does not give."""

    def __init__(self, name: str) -> None:
        super().__init__(name)
        self.name = name


class Undefined(Exception):
    """An expression has no value here, as when it divides by zero."""


def _number(value: object) -> float:
    if not isinstance(value, int | float):
        raise TypeError(value)
    return float(value)


def _arithmetic(operation: Callable[[float, float], float]) -> Callable[[Any, Any], float]:
    return lambda left, right: operation(_number(left), _number(right))


def _order(left: Any, right: Any) -> int:
    left, right = _number(left), _number(right)
    return 0 if same_but_for_noise(left, right) else 1 if left > right else -1


def equal(left: Any, right: Any) -> bool:
    """Equality that floating-point noise does not disturb."""
    return (
        left == right
        if isinstance(left, str) or isinstance(right, str)
        else not _order(left, right)
    )


def _rounding(direction: Callable[[float], int]) -> Callable[[float], int]:
    return lambda value: round(value) if equal(value, round(value)) else direction(value)


def _count_above(values: Iterable[float], limit: float) -> int:
    return sum(_order(value, limit) > 0 for value in values)


_OPERATORS: dict[type, Callable[..., Any]] = {
    ast.Add: _arithmetic(operator.add),
    ast.Sub: _arithmetic(operator.sub),
    ast.Mult: _arithmetic(operator.mul),
    ast.Div: _arithmetic(operator.truediv),
    ast.Pow: _arithmetic(math.pow),
    ast.USub: lambda value: -_number(value),
    ast.Not: operator.not_,
    ast.Eq: equal,
    ast.NotEq: lambda left, right: not equal(left, right),
    ast.Lt: lambda left, right: _order(left, right) < 0,
    ast.LtE: lambda left, right: _order(left, right) <= 0,
    ast.Gt: lambda left, right: _order(left, right) > 0,
    ast.GtE: lambda left, right: _order(left, right) >= 0,
}
FUNCTIONS: dict[str, Callable[..., Any]] = {
    "min": min,
    "max": max,
    "abs": abs,
    "exp": math.exp,
    "log": math.log,
    "sqrt": math.sqrt,
    "ceil": _rounding(math.ceil),
    "floor": _rounding(math.floor),
    "count_above": _count_above,
}
_CONSTANTS = {"true": True, "false": False}
_SYNTAX = (
    *(ast.BinOp, ast.UnaryOp, ast.BoolOp, ast.And, ast.Or, ast.Compare, ast.IfExp),
    *(ast.Call, ast.Name, ast.Load, ast.Constant, *_OPERATORS),
)


class Expression:
    """Parsed once, and checked against the little that is allowed."""

    def __init__(self, text: str) -> None:
        self.text = " ".join(text.split())
        if len(self.text) > LONGEST_EXPRESSION:
            raise Fault("error.too_long", most=LONGEST_EXPRESSION)
        try:
            with warnings.catch_warnings(action="ignore"):
                self._tree = ast.parse(self.text, mode="eval").body
        except (SyntaxError, ValueError, RecursionError, MemoryError):
            raise Fault("error.expression_syntax", value=self.text) from None
        nodes = list(ast.walk(self._tree))
        if sum(isinstance(node, ast.expr) for node in nodes) > MOST_TERMS:
            raise Fault("error.too_many", most=MOST_TERMS)
        if not all(map(_is_allowed, nodes)):
            raise Fault("error.expression_forbidden", value=self.text, functions=list(FUNCTIONS))
        called = [node.func for node in nodes if isinstance(node, ast.Call)]
        names = (node.id for node in nodes if isinstance(node, ast.Name) and node not in called)
        self.names = [name for name in dict.fromkeys(names) if name not in _CONSTANTS]
        # Each name that is compared with a constant, so that a misspelt word can be caught.
        self.compared = [
            (name.id, constant.value)
            for node in nodes
            if isinstance(node, ast.Compare)
            for name in (node.left, *node.comparators)
            for constant in (node.left, *node.comparators)
            if isinstance(name, ast.Name) and isinstance(constant, ast.Constant)
        ]

    def evaluate(self, lookup: Lookup) -> Any:
        """The value. `lookup` raises Unknown for a name that has none."""
        evaluator = SimpleEval(
            _OPERATORS,
            FUNCTIONS,
            lambda n: _CONSTANTS[n.id] if n.id in _CONSTANTS else lookup(n.id),
        )
        evaluator.nodes[ast.BoolOp] = lambda node: _and_or(node, evaluator)
        try:
            value = evaluator.eval(self.text, self._tree)
        except (ArithmeticError, TypeError, ValueError):
            raise Undefined(self.text) from None
        if value != value:
            raise Undefined(self.text)
        return value


def _is_allowed(node: ast.AST) -> bool:
    if isinstance(node, ast.Call):
        return isinstance(node.func, ast.Name) and node.func.id in FUNCTIONS and not node.keywords
    if isinstance(node, ast.Constant):
        return isinstance(node.value, str) or (
            isinstance(node.value, int | float) and abs(node.value) < 1e100
        )
    return isinstance(node, _SYNTAX)


def _and_or(node: ast.BoolOp, evaluator: Any) -> bool:
    """`unknown and false` is false, so a rule that cannot apply asks for no data."""
    deciding = isinstance(node.op, ast.Or)
    unknown = None
    for operand in node.values:
        try:
            if bool(evaluator.eval(evaluator.expr, operand)) == deciding:
                return deciding
        except Unknown as error:
            unknown = unknown or error
    if unknown:
        raise unknown
    return not deciding
