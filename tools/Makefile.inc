# What is derived from the API table is committed, so Python is needed only to change the table.
# The stamp is in the build tree, and the generator writes only files whose text changes: neither
# the dates of a checkout nor a read-only source tree matter.
GENERATOR_INPUTS = $(wildcard $(srcdir)/libgl/api/table/*.txt \
	$(srcdir)/libgl/api/table/constants/*.txt $(srcdir)/tools/*.py)
if HAVE_PYTHON
BUILT_SOURCES += generated/stamp
CLEANFILES += generated/stamp
generated/stamp: $(GENERATOR_INPUTS)
	$(AM_V_GEN)$(PYTHON) -B $(srcdir)/tools/generate.py $(srcdir) && \
		$(MKDIR_P) generated && touch $@
endif

EXTRA_DIST += $(GENERATOR_INPUTS) libgl/api/table/README.md
# Not the whole folder: the build has one of that name, which holds objects.
EXTRA_DIST += $(wildcard $(srcdir)/generated/*.[ch] $(srcdir)/generated/*.f90 \
	$(srcdir)/generated/calls/*.h)
