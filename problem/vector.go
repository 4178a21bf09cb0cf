package problem

import "math/big"

// VectorID is an index into Problem.Vectors.
type VectorID int32

// NoVector stands where a vector could be, and is not.
const NoVector VectorID = -1

// MaxWidth is the most bits that a vector may have.
const MaxWidth = 64

// VectorKind says where a vector's bits come from.
type VectorKind uint8

// The kinds of vector.
const (
	Undeclared VectorKind = iota // used by a line, and declared further on
	OverLits
	Fixed
	Anonymous // its bits are helper variables
)

// Vector is an unsigned number, lowest bit first.
type Vector struct {
	ID    int32 // the user's number for it
	Kind  VectorKind
	Width int
	Bits  []Lit  // for OverLits
	Value uint64 // for Fixed
	Name  string
}

// Largest gives the largest number that fits the vector's width.
func (v *Vector) Largest() uint64 { return 1<<v.Width - 1 }

// Amount is an exact constant or, where Constant is nil, the value of a vector.
type Amount struct {
	Constant *big.Rat
	Vector   VectorID
}

// Whole makes a constant amount.
func Whole(n int64) Amount { return Amount{Constant: new(big.Rat).SetInt64(n)} }

// Unsigned gives n as a rational.
func Unsigned(n uint64) *big.Rat { return new(big.Rat).SetUint64(n) }

// Resolve replaces a fixed vector by its value.
func (p *Problem) Resolve(a Amount) Amount {
	if a.Constant == nil && p.Vectors[a.Vector].Kind == Fixed {
		return Amount{Constant: Unsigned(p.Vectors[a.Vector].Value)}
	}
	return a
}
