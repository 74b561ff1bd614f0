# Each tests/bench/bench_NAME.py prints its figures beside a peer's. ONLY=NAME runs one.

.PHONY: bench

bench: $(CGFORGE) ## measure speed and size beside other programs
	@for script in tests/bench/bench_$(ONLY).py; do \
		CGFORGE=$(abspath $(CGFORGE)) PYTHONPATH=tests $(PYTHON) -B $$script || exit; \
	done
