# The drivers, and what is tested through them.
TESTS += tests/drivers/c_test.sh tests/drivers/image_test.sh
if HAVE_FORTRAN
TESTS += tests/drivers/fortran_test.sh tests/drivers/bindings_test.sh
endif
TESTS += tests/drivers/companions_test.sh
EXTRA_DIST += $(wildcard $(srcdir)/tests/drivers/*.sh) tests/fortran_bindings tests/legacy

if HAVE_CHECK
tests_unit_SOURCES += tests/image_test.c
endif
