package term

// The operators of SMT-LIB's core theory and of linear arithmetic.

// An Op is what a term does with its arguments. Operators keep as many arguments as the file gave them.
type Op uint8

// The operators.
const (
	OpTrue      Op = iota
	OpFalse        // like OpTrue, without arguments
	OpNumber       // see Table.Value
	OpApply        // a declared function or constant; see Table.Symbol
	OpParameter    // only in the body of a definition, never in a term that the reader hands out

	OpNot
	OpAnd      // any number of arguments, even none
	OpOr       // likewise
	OpXor      // two or more: true if an odd number are
	OpImplies  // two or more: (=> a b c) is (=> a (=> b c))
	OpEqual    // two or more, of any one sort: each equals the next
	OpDistinct // two or more, of any one sort: no two are equal
	OpIte      // of any sort

	OpLess // two or more: each is less than the next
	OpLessEqual
	OpGreater
	OpGreaterEqual

	OpAdd // one or more
	OpSub // negates one argument; of more, subtracts the others from the first
	OpMul // one or more, of which all but at most one have a Value
	OpDiv // two or more, of which all but the first have a Value that is not zero

	NumOps // how many operators there are
)

var opNames = [NumOps]string{
	OpTrue: "true", OpFalse: "false", OpNumber: "number", OpApply: "application", OpParameter: "parameter",
	OpNot: "not", OpAnd: "and", OpOr: "or", OpXor: "xor", OpImplies: "=>",
	OpEqual: "=", OpDistinct: "distinct", OpIte: "ite",
	OpLess: "<", OpLessEqual: "<=", OpGreater: ">", OpGreaterEqual: ">=",
	OpAdd: "+", OpSub: "-", OpMul: "*", OpDiv: "/",
}

// String gives the operator's name in SMT-LIB.
func (op Op) String() string { return opNames[op] }

// IsComparison says whether the operator is one of < <= > >=.
func (op Op) IsComparison() bool { return OpLess <= op && op <= OpGreaterEqual }

// IsArithmetic says whether the operator is one of + - * /.
func (op Op) IsArithmetic() bool { return OpAdd <= op && op <= OpDiv }
