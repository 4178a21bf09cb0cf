GOLANGCI_LINT := github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0
PLATFORMS := linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64
BUILD := CGO_ENABLED=0 go build -trimpath

# Programs that some tests need, and skip without.
OUTSIDE := cc javac drat-trim cake_lpr lfscc cadical monosat z3

.PHONY: build lib lint-c test invariants lint apidiff bench dist clean

build:
	$(BUILD) -o bin/monocert ./cmd/monocert

# The library that takes the place of MonoSAT's. It gets Java's native methods where there is a JDK.
LIB_FOLDER := bin
LIBRARY := libmonosat.$(if $(filter Darwin,$(shell uname)),dylib,so)
JAVA_HOME ?= $(patsubst %/bin/javac,%,$(realpath $(shell command -v javac)))
JNI := $(patsubst %/,-I%,$(dir $(wildcard $(JAVA_HOME)/include/jni.h $(JAVA_HOME)/include/*/jni_md.h)))
lib:
	CGO_ENABLED=1 CGO_CFLAGS='-O2 $(JNI)' go build -trimpath -buildmode=c-shared $(if $(JNI),-tags jni) \
		-o $(LIB_FOLDER)/$(LIBRARY) ./cmd/libmonosat
	rm -f $(LIB_FOLDER)/libmonosat.h
	cp cmd/libmonosat/monosat.h $(LIB_FOLDER)
	$(if $(JNI),,@echo "no JDK was found, so the library has no native methods for Java")

C_FILES := $(filter-out $(if $(JNI),,cmd/libmonosat/java%),$(wildcard cmd/libmonosat/*.c cmd/libmonosat/testdata/*.c))
lint-c:
	$(CC) -std=c11 -Wall -Wextra -Werror -fsyntax-only -Icmd/libmonosat $(JNI) $(C_FILES)
	cppcheck --quiet --error-exitcode=1 --enable=warning,performance,portability -Icmd/libmonosat \
		-DJNIEXPORT= -DJNICALL= $(C_FILES)

test:
	@for program in $(OUTSIDE); do \
		command -v $$program >/dev/null || echo "skipping the tests that need $$program: it is not on PATH"; \
	done
	@python3 -m drup.cli --help >/dev/null 2>&1 || echo "skipping the tests that need drup: python3 does not have it"
	go test ./...

# The random tests again, with the solver and the theories checking their invariants.
invariants:
	go test -tags invariants . ./solver ./theories/... ./internal/modular

lint:
	shellcheck .ci/run .ci/apidiff examples/aws-export.sh cmd/monocert/testdata/export/aws.sh
	go vet ./...
	go vet -tags invariants ./...
	go run $(GOLANGCI_LINT) run ./...

# Fails on a change that could break a program written against the released commit.
apidiff:
	bash .ci/apidiff

# FOLDER is a folder of instances; without it, the generators make them.
bench: build
	go run ./bench run $(FOLDER) --binary bin/monocert --out bench/results $(BENCHFLAGS)

dist:
	rm -rf dist
	set -e; for platform in $(PLATFORMS); do \
		os=$${platform%/*}; arch=$${platform#*/}; name=monocert-$$os-$$arch; \
		mkdir -p dist/$$name; \
		GOOS=$$os GOARCH=$$arch $(BUILD) -ldflags='-s -w' -o dist/$$name/ ./cmd/monocert; \
		cp -R LICENSE README.md docs examples dist/$$name; \
		if [ $$platform = $$(go env GOHOSTOS)/$$(go env GOHOSTARCH) ] && [ $$os != windows ]; then \
			$(MAKE) lib LIB_FOLDER=dist/$$name; fi; \
		if [ $$os = windows ]; then (cd dist && zip -qr $$name.zip $$name); \
		else tar -C dist -czf dist/$$name.tar.gz $$name; fi; \
		rm -r dist/$$name; \
	done
	cd dist && shasum -a 256 monocert-* > SHA256SUMS

clean:
	rm -rf bin dist bench/results
