# The demos have common names, so they stay off the PATH: irisgl-demo lists and starts them.
demodir = $(pkglibexecdir)
demosourcedir = $(pkgdatadir)/demos
demosource_DATA = $(wildcard $(srcdir)/demos/*.[cf])

bin_SCRIPTS = demos/irisgl-demo
EXTRA_DIST += demos/irisgl-demo.sh
CLEANFILES += demos/irisgl-demo
demos/irisgl-demo: demos/irisgl-demo.sh Makefile
	$(AM_V_GEN)$(MKDIR_P) demos && \
		sed 's,@demodir[@],$(demodir),; s,@demosourcedir[@],$(demosourcedir),' $< > $@

# Each is made from the C file of its name.
demo_PROGRAMS = demos/galaxy demos/nurbs demos/paint demos/points demos/runway demos/whirlpool
demos_galaxy_LDADD = libgl.la
demos_nurbs_LDADD = libgl.la
demos_paint_LDADD = libgl.la
demos_points_LDADD = libgl.la
demos_runway_LDADD = libgl.la
demos_whirlpool_LDADD = libgl.la

if HAVE_FORTRAN
demo_PROGRAMS += demos/lorenz
demos_lorenz_SOURCES = demos/lorenz.f
demos_lorenz_LDADD = libfgl.la libgl.la
endif
