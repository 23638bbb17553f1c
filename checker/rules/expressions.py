"""Arithmetic and conditions in rules. A ruleset is untrusted, so they can do nothing else.

An expression is parsed as Python, and refused if its syntax tree holds anything but the operators
and functions listed here. simpleeval then walks the tree. All arithmetic is on floats, so that no
expression can build a huge integer or string, and comparisons forgive floating-point noise.
"""

import ast
import math
import operator
import warnings
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from simpleeval import SimpleEval

from checker.language.numbers import same_but_for_noise
from checker.model.problems import Fault

LONGEST_EXPRESSION = 500
MOST_TERMS = 200
_LARGEST_CONSTANT = 1e100

# Gives the value of an indicator or a table by its name, or raises MissingValue.
NameLookup = Callable[[str], Any]


class MissingValue(Exception):
    """An expression needs a value that the project does not give."""

    def __init__(self, name: str) -> None:
        super().__init__(name)
        self.name = name


class UndefinedExpression(Exception):
    """An expression has no value here, as when it divides by zero."""


class ComparedConstant(NamedTuple):
    """A name, and a constant that an expression compares it with."""

    name: str
    constant: object


def equal(left: Any, right: Any) -> bool:
    """Tell whether two words are the same, or two numbers are but for floating-point noise."""
    if isinstance(left, str) or isinstance(right, str):
        return bool(left == right)
    return _compare(left, right) == 0


def _compare(left: Any, right: Any) -> int:
    """Return -1, 0 or 1 as the left number is less than, equal to or greater than the right."""
    left = _as_float(left)
    right = _as_float(right)
    if same_but_for_noise(left, right):
        return 0
    return 1 if left > right else -1


def _as_float(value: object) -> float:
    if not isinstance(value, int | float):
        raise TypeError(value)
    return float(value)


def _on_floats(operation: Callable[[float, float], float]) -> Callable[[Any, Any], float]:
    return lambda left, right: operation(_as_float(left), _as_float(right))


def _ignoring_noise(rounding: Callable[[float], int]) -> Callable[[float], int]:
    """Wrap `ceil` or `floor`, so that the ceiling of 3.0000000000000004 is 3."""

    def rounded(value: float) -> int:
        nearest = round(value)
        return nearest if equal(value, nearest) else rounding(value)

    return rounded


def _count_above(values: Iterable[float], limit: float) -> int:
    return sum(1 for value in values if _compare(value, limit) > 0)


_OPERATORS: dict[type, Callable[..., Any]] = {
    ast.Add: _on_floats(operator.add),
    ast.Sub: _on_floats(operator.sub),
    ast.Mult: _on_floats(operator.mul),
    ast.Div: _on_floats(operator.truediv),
    ast.Pow: _on_floats(math.pow),
    ast.USub: lambda value: -_as_float(value),
    ast.Not: operator.not_,
    ast.Eq: equal,
    ast.NotEq: lambda left, right: not equal(left, right),
    ast.Lt: lambda left, right: _compare(left, right) < 0,
    ast.LtE: lambda left, right: _compare(left, right) <= 0,
    ast.Gt: lambda left, right: _compare(left, right) > 0,
    ast.GtE: lambda left, right: _compare(left, right) >= 0,
}
FUNCTIONS: dict[str, Callable[..., Any]] = {
    "min": min,
    "max": max,
    "abs": abs,
    "exp": math.exp,
    "log": math.log,
    "sqrt": math.sqrt,
    "ceil": _ignoring_noise(math.ceil),
    "floor": _ignoring_noise(math.floor),
    "count_above": _count_above,
}
_CONSTANTS = {"true": True, "false": False}
# Calls and constants are allowed too, within the limits that `_is_allowed` sets.
_ALLOWED_SYNTAX = (
    ast.BinOp,
    ast.UnaryOp,
    ast.BoolOp,
    ast.And,
    ast.Or,
    ast.Compare,
    ast.IfExp,
    ast.Name,
    ast.Load,
    *_OPERATORS,
)


class Expression:
    """An expression that has been parsed and found safe. Making one raises Fault if it is not."""

    def __init__(self, text: str) -> None:
        self.text = " ".join(text.split())
        self._tree = _parse(self.text)
        nodes = list(ast.walk(self._tree))
        term_count = sum(1 for node in nodes if isinstance(node, ast.expr))
        if term_count > MOST_TERMS:
            raise Fault("error.too_many", most=MOST_TERMS)
        if not all(_is_allowed(node) for node in nodes):
            raise Fault("error.expression_forbidden", value=self.text, functions=list(FUNCTIONS))
        # The indicators and tables that it reads.
        self.names = _names_read(nodes)
        # Kept so that a misspelt word, as in `service == 'watr'`, can be caught.
        self.compared = _compared_constants(nodes)

    def evaluate(self, lookup: NameLookup) -> Any:
        """Return the expression's value. Raises MissingValue or UndefinedExpression."""

        def value_of(node: ast.Name) -> Any:
            return _CONSTANTS[node.id] if node.id in _CONSTANTS else lookup(node.id)

        evaluator = SimpleEval(operators=_OPERATORS, functions=FUNCTIONS, names=value_of)
        evaluator.nodes[ast.BoolOp] = lambda node: _evaluate_and_or(node, evaluator)
        try:
            value = evaluator.eval(self.text, self._tree)
        except (ArithmeticError, TypeError, ValueError):
            raise UndefinedExpression(self.text) from None
        is_nan = value != value
        if is_nan:
            raise UndefinedExpression(self.text)
        return value


def _parse(text: str) -> ast.expr:
    if len(text) > LONGEST_EXPRESSION:
        raise Fault("error.too_long", most=LONGEST_EXPRESSION)
    try:
        with warnings.catch_warnings(action="ignore"):
            return ast.parse(text, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise Fault("error.expression_syntax", value=text) from None


def _is_allowed(node: ast.AST) -> bool:
    if isinstance(node, ast.Call):
        return isinstance(node.func, ast.Name) and node.func.id in FUNCTIONS and not node.keywords
    if isinstance(node, ast.Constant):
        if isinstance(node.value, int | float):
            return abs(node.value) < _LARGEST_CONSTANT
        return isinstance(node.value, str)
    return isinstance(node, _ALLOWED_SYNTAX)


def _names_read(nodes: list[ast.AST]) -> list[str]:
    """Return each name that is neither a function nor `true` or `false`, once."""
    functions = [node.func for node in nodes if isinstance(node, ast.Call)]
    names = [node.id for node in nodes if isinstance(node, ast.Name) and node not in functions]
    return [name for name in dict.fromkeys(names) if name not in _CONSTANTS]


def _compared_constants(nodes: list[ast.AST]) -> list[ComparedConstant]:
    """Return every pair of a name and a constant that stand in the same comparison."""
    pairs = []
    for node in nodes:
        if not isinstance(node, ast.Compare):
            continue
        operands = [node.left, *node.comparators]
        constants = [operand.value for operand in operands if isinstance(operand, ast.Constant)]
        for operand in operands:
            if isinstance(operand, ast.Name):
                pairs += [ComparedConstant(operand.id, constant) for constant in constants]
    return pairs


def _evaluate_and_or(node: ast.BoolOp, evaluator: Any) -> bool:
    """Evaluate `and` or `or` in three-valued logic, where an operand may be missing.

    `missing and false` is false, and `missing or true` is true. So a rule that cannot apply asks
    for no data.
    """
    # One true operand decides an `or`, and one false operand decides an `and`.
    deciding_value = isinstance(node.op, ast.Or)
    first_missing = None
    for operand in node.values:
        try:
            if bool(evaluator.eval(evaluator.expr, operand)) == deciding_value:
                return deciding_value
        except MissingValue as missing:
            if first_missing is None:
                first_missing = missing
    if first_missing is not None:
        raise first_missing
    return not deciding_value
