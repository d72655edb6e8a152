// Whether a node needs parentheses in a place that it was not parsed in.
import { isCall, isMember } from '../ast/match';
import { some, type Node } from '../ast/nodes';

const OPERATORS = [
  '??',
  '||',
  '&&',
  '|',
  '^',
  '&',
  '== != === !==',
  '< > <= >= in instanceof',
  '<< >> >>>',
  '+ -',
  '* / %',
  '**',
];
const SEQUENCE = 0;
const ASSIGNMENT = 1;
const CONDITIONAL = 2;
const FIRST_OPERATOR = 3;
const UNARY = FIRST_OPERATOR + OPERATORS.length;
const PRIMARY = UNARY + 2;

const operatorLevel = (operator: string): number =>
  FIRST_OPERATOR + OPERATORS.findIndex((group) => group.split(' ').includes(operator));

function levelOf(node: Node): number {
  switch (node.type) {
    case 'SequenceExpression':
      return SEQUENCE;
    case 'AssignmentExpression':
    case 'ArrowFunctionExpression':
    case 'YieldExpression':
      return ASSIGNMENT;
    // A cast binds tighter than this, but is hard to read without parentheses.
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'ConditionalExpression':
      return CONDITIONAL;
    case 'LogicalExpression':
    case 'BinaryExpression':
      return operatorLevel(node.operator);
    case 'UnaryExpression':
    case 'AwaitExpression':
    case 'TSTypeAssertion':
    case 'UpdateExpression':
      return UNARY;
    default:
      return PRIMARY;
  }
}

function typeNeedsParentheses(node: Node, parent: Node, key: string): boolean {
  const isOperand = /^TS(ArrayType|TypeOperator|OptionalType)$/.test(parent.type) || key === 'objectType';
  if (/^TS(Function|Constructor|Conditional)Type$/.test(node.type)) return isOperand || key === 'types';
  if (node.type === 'TSUnionType' && parent.type === 'TSIntersectionType') return true;
  return isOperand && /^TS(UnionType|IntersectionType|TypeOperator|TypeQuery)$/.test(node.type);
}

export function needsParentheses(node: Node, parent: Node, key: string): boolean {
  if (node.type.startsWith('TS') && typeNeedsParentheses(node, parent, key)) return true;
  const level = levelOf(node);
  if (key === 'object' || key === 'callee' || key === 'tag' || parent.type === 'TSNonNullExpression') {
    if (parent.type === 'NewExpression' && some(node, isCall)) return true;
    const isOptional = node.type.startsWith('Optional') && /^(Member|Call)Expression$/.test(parent.type);
    return (
      level < PRIMARY ||
      isOptional ||
      node.type === 'FunctionExpression' ||
      (node.type === 'NumericLiteral' && isMember(parent))
    );
  }
  switch (parent.type) {
    case 'LogicalExpression':
    case 'BinaryExpression': {
      const outer = operatorLevel(parent.operator);
      if (node.type === 'LogicalExpression' && parent.type === 'LogicalExpression')
        return node.operator !== parent.operator;
      if (parent.operator === '**') return level <= UNARY;
      return key === 'left' ? level < outer : level <= outer;
    }
    case 'UnaryExpression':
      return level < UNARY || (level === UNARY && /[+-]/.test(parent.operator));
    case 'AwaitExpression':
    case 'UpdateExpression':
      return level < UNARY;
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return key === 'expression' && level < UNARY && node.type !== 'TSAsExpression';
    case 'ConditionalExpression':
      return key === 'test' ? level <= CONDITIONAL : level === SEQUENCE || node.type === 'AssignmentExpression';
    case 'ArrowFunctionExpression':
      return (
        key === 'body' &&
        (level === SEQUENCE ||
          node.type === 'AssignmentExpression' ||
          (node.type === 'ConditionalExpression' && !node.consequent.asBlock))
      );
    case 'AssignmentExpression':
      return level === SEQUENCE || (key === 'left' && level < PRIMARY);
    case 'SpreadElement':
      return level <= CONDITIONAL;
    case 'ExpressionStatement':
    case 'ReturnStatement':
      return false;
    default:
      return level === SEQUENCE;
  }
}
