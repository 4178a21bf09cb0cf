package pairs

// Examples 5 and 6 of "Speculative SAT Modulo SAT": is one of four blocks the preimage of a digest?

import (
	"math/rand/v2"
	"slices"

	"github.com/monocert/monocert/problem"
)

const (
	blockWords     = 16
	roundsPerStage = 20
	candidates     = 4
)

// compress gives the digest of one block after so many of SHA-1's 80 rounds (FIPS 180-4, section 6.1.2).
func (c circuit) compress(block []problem.Lit, rounds int) (digest []problem.Lit) {
	start := [...]word{
		constant(0x67452301), constant(0xefcdab89), constant(0x98badcfe), constant(0x10325476), constant(0xc3d2e1f0),
	}
	addends := [...]uint32{0x5a827999, 0x6ed9eba1, 0x8f1bbcdc, 0xca62c1d6}
	mixers := [...]func(...problem.Lit) problem.Lit{c.choice, c.parity, c.majority, c.parity}
	var schedule []word
	for lits := range slices.Chunk(block, wordBits) {
		schedule = append(schedule, word(lits))
	}
	state := start
	for t := range rounds {
		if t >= blockWords {
			mixed := bitwise(c.parity, schedule[t-3], schedule[t-8], schedule[t-14], schedule[t-16])
			schedule = append(schedule, mixed.rotatedLeft(1))
		}
		stage := t / roundsPerStage
		mixed := bitwise(mixers[stage], state[1], state[2], state[3])
		first := c.sum(constant(addends[stage]), state[4], mixed, state[0].rotatedLeft(5), schedule[t])
		state = [...]word{first, state[0], state[1].rotatedLeft(30), state[2], state[3]}
	}
	for i, w := range state {
		total := c.sum(start[i], w)
		digest = append(digest, total[:]...)
	}
	return digest
}

// digestOf runs the circuit on constants, which fold away.
func digestOf(block []uint32, rounds int) []uint32 {
	var lits []problem.Lit
	for _, value := range block {
		w := constant(value)
		lits = append(lits, w[:]...)
	}
	lits = circuit{}.compress(lits, rounds)
	digest := make([]uint32, len(lits)/wordBits)
	for i, l := range lits {
		if l == high {
			digest[i/wordBits] |= 1 << (i % wordBits)
		}
	}
	return digest
}

func smallBlock(value uint32) []uint32 {
	return append([]uint32{value}, make([]uint32, blockWords-1)...)
}

// SHA1 makes a pair in which the main formula fixes the digest of a shared block, and the secondary one offers four
// blocks. If twoWay, it picks among them by the digest of a second shared block, for which main offers two values.
func SHA1(rounds int, satisfiable, twoWay bool, seed uint64) *Pair {
	random := rand.New(rand.NewPCG(seed, 0))
	blocks := make([][]uint32, candidates+1)
	for i := range blocks {
		for range blockWords {
			blocks[i] = append(blocks[i], random.Uint32())
		}
	}
	p := &Pair{}
	main, secondary := circuit{&p.Main, &p.Variables}, circuit{&p.Secondary, &p.Variables}
	block := main.fresh(blockWords * wordBits)
	if twoWay {
		main.Prefer = main.fresh(len(block))
		pick := main.fresh(1)[0]
		main.requireWords(main.Prefer, smallBlock(1), pick)
		main.requireWords(main.Prefer, smallBlock(candidates), -pick)
		secondary.Prefer = secondary.compress(main.Prefer, rounds)
		cases := secondary.fresh(candidates)
		for i, chosen := range cases {
			secondary.requireWords(secondary.Prefer, digestOf(smallBlock(uint32(1+i)), rounds), -chosen)
			secondary.requireWords(block, blocks[i], -chosen)
		}
		secondary.require(cases...)
	} else {
		secondary.Prefer = secondary.fresh(2)
		for i := range candidates {
			secondary.requireWords(block, blocks[i], secondary.Prefer[0].Is(i%2 == 0), secondary.Prefer[1].Is(i/2 == 0))
		}
	}
	preimage := blocks[candidates]
	if satisfiable {
		preimage = blocks[random.IntN(2)*(candidates-1)] // the two that the two-way form can reach
	}
	main.requireWords(main.compress(block, rounds), digestOf(preimage, rounds))
	return p
}
