// This file lists the words that have a meaning at the head of a list.

package lfsc

import "strings"

type keyword uint8

const (
	keyNone keyword = iota

	keyDeclare
	keyDeclareRule
	keyDeclareType
	keyDefine
	keyDefineConst
	keyOpaque
	keyCheck
	keyCheckAssuming
	keyProgram
	keyFunction
	keyRun

	keyHole
	keyPi
	keyArrow
	keyLambda
	keyTypedLambda
	keyAssume
	keyAscribe
	keyLet
	keyCondition
	keyMinus

	keyDo
	keyMatch
	keyDefault
	keyFail
	keyMarkVar
	keyIfMarked
	keyIfEqual
	keyCompare
	keyAdd
	keyMultiply
	keyDivide
	keyNegate
	keyToRational
	keyIfNegative
	keyIfZero

	// The rest are not words.
	keyOpen
	keyClose
	keyEnd
	keyNatural
	keyFraction
)

func (k keyword) isWord() bool { return k < keyOpen }

const decimalDigits = "0123456789"

var keywords = map[string]keyword{
	"declare": keyDeclare, "declare-rule": keyDeclareRule, "declare-type": keyDeclareType,
	"define": keyDefine, "define-const": keyDefineConst, "opaque": keyOpaque,
	"check": keyCheck, "check-assuming": keyCheckAssuming,
	"program": keyProgram, "function": keyFunction, "run": keyRun,

	"_": keyHole, "!": keyPi, "pi": keyPi, "->": keyArrow, `\`: keyLambda, "lam": keyLambda,
	"#": keyTypedLambda, "%": keyAssume, ":": keyAscribe, "@": keyLet, "let": keyLet,
	"^": keyCondition, "provided": keyCondition, "~": keyMinus,

	"do": keyDo, "match": keyMatch, "default": keyDefault, "fail": keyFail,
	"ifequal": keyIfEqual, "compare": keyCompare,
	"mp_add": keyAdd, "mp_mul": keyMultiply, "mp_div": keyDivide, "mp_neg": keyNegate,
	"mpz_to_mpq": keyToRational, "mp_ifneg": keyIfNegative, "mp_ifzero": keyIfZero,
}

func keywordOf(word string) keyword {
	switch stem := strings.TrimRight(word, decimalDigits); stem {
	case "markvar":
		return keyMarkVar
	case "ifmarked":
		return keyIfMarked
	case word:
		return keywords[word]
	}
	return keyNone
}
