! Generated from libgl/api/table: edit that, not this file.
program bindings_test
  use irisgl
  implicit none
  integer, external :: arrivals
  block
    call backfa(.true.)
    if (arrivals() /= 1) error stop 'backfa: did not reach backface'
  end block
  block
    call concav(.true.)
    if (arrivals() /= 1) error stop 'concav: did not reach concave'
  end block
  block
    call deflin(70001_4, &
      1002_4)
    if (arrivals() /= 1) error stop 'deflin: did not reach deflinestyle'
  end block
  block
    integer(4) :: argument3(0:2)
    argument3 = 0_4
    argument3(1) = 70003_4
    call defpat(70001_4, &
      1002_4, &
      argument3)
    if (arrivals() /= 1) error stop 'defpat: did not reach defpattern'
  end block
  block
    call displa(1.25_4)
    if (arrivals() /= 1) error stop 'displa: did not reach displacepolygon'
  end block
  block
    call frontf(.true.)
    if (arrivals() /= 1) error stop 'frontf: did not reach frontface'
  end block
  block
    if (getbac() /= -70000) error stop 'getbac: result'
    if (arrivals() /= 1) error stop 'getbac: did not reach getbackface'
  end block
  block
    if (transfer(getlsb(), 0) /= 1) error stop 'getlsb: result'
    if (arrivals() /= 1) error stop 'getlsb: did not reach getlsbackup'
  end block
  block
    if (getlsr() /= -70000) error stop 'getlsr: result'
    if (arrivals() /= 1) error stop 'getlsr: did not reach getlsrepeat'
  end block
  block
    if (getlst() /= -70000) error stop 'getlst: result'
    if (arrivals() /= 1) error stop 'getlst: did not reach getlstyle'
  end block
  block
    if (getlwi() /= -70000) error stop 'getlwi: result'
    if (arrivals() /= 1) error stop 'getlwi: did not reach getlwidth'
  end block
  block
    if (getpat() /= -70000) error stop 'getpat: result'
    if (arrivals() /= 1) error stop 'getpat: did not reach getpattern'
  end block
  block
    if (transfer(getres(), 0) /= 1) error stop 'getres: result'
    if (arrivals() /= 1) error stop 'getres: did not reach getresetls'
  end block
  block
    if (getsm() /= -70000) error stop 'getsm: result'
    if (arrivals() /= 1) error stop 'getsm: did not reach getsm'
  end block
  block
    call linesm(70001_4)
    if (arrivals() /= 1) error stop 'linesm: did not reach linesmooth'
  end block
  block
    call linewi(1001_4)
    if (arrivals() /= 1) error stop 'linewi: did not reach linewidth'
  end block
  block
    call linewf(1.25_4)
    if (arrivals() /= 1) error stop 'linewf: did not reach linewidthf'
  end block
  block
    call lsback(.true.)
    if (arrivals() /= 1) error stop 'lsback: did not reach lsbackup'
  end block
  block
    call lsrepe(70001_4)
    if (arrivals() /= 1) error stop 'lsrepe: did not reach lsrepeat'
  end block
  block
    call pntsiz(1001_4)
    if (arrivals() /= 1) error stop 'pntsiz: did not reach pntsize'
  end block
  block
    call pntszf(1.25_4)
    if (arrivals() /= 1) error stop 'pntszf: did not reach pntsizef'
  end block
  block
    call pntsmo(70001_4)
    if (arrivals() /= 1) error stop 'pntsmo: did not reach pntsmooth'
  end block
  block
    call polymo(70001_4)
    if (arrivals() /= 1) error stop 'polymo: did not reach polymode'
  end block
  block
    call polysm(70001_4)
    if (arrivals() /= 1) error stop 'polysm: did not reach polysmooth'
  end block
  block
    call popatt()
    if (arrivals() /= 1) error stop 'popatt: did not reach popattributes'
  end block
  block
    call pushat()
    if (arrivals() /= 1) error stop 'pushat: did not reach pushattributes'
  end block
  block
    call resetl(.true.)
    if (arrivals() /= 1) error stop 'resetl: did not reach resetls'
  end block
  block
    real(4) :: argument2(0:2)
    argument2 = 0_4
    argument2(1) = 2.25_4
    call scrsub(70001_4, &
      argument2)
    if (arrivals() /= 1) error stop 'scrsub: did not reach scrsubdivide'
  end block
  block
    call setlin(70001_4)
    if (arrivals() /= 1) error stop 'setlin: did not reach setlinestyle'
  end block
  block
    call setpat(70001_4)
    if (arrivals() /= 1) error stop 'setpat: did not reach setpattern'
  end block
  block
    call shadem(70001_4)
    if (arrivals() /= 1) error stop 'shadem: did not reach shademodel'
  end block
  block
    call smooth(70001_4)
    if (arrivals() /= 1) error stop 'smooth: did not reach smoothline'
  end block
  block
    call subpix(.true.)
    if (arrivals() /= 1) error stop 'subpix: did not reach subpixel'
  end block
  block
    call irisgl_point_attenuation(1.25_4, &
      2.25_4, &
      3.25_4)
    if (arrivals() /= 1) error stop 'irisgl_point_attenuation: did not reach irisgl_point_attenuation'
  end block
  block
    call irisgl_point_range(1.25_4, &
      2.25_4)
    if (arrivals() /= 1) error stop 'irisgl_point_range: did not reach irisgl_point_range'
  end block
  block
    call irisgl_point_fade(1.25_4)
    if (arrivals() /= 1) error stop 'irisgl_point_fade: did not reach irisgl_point_fade'
  end block
  block
    call irisgl_point_sprite(.true.)
    if (arrivals() /= 1) error stop 'irisgl_point_sprite: did not reach irisgl_point_sprite'
  end block
  block
    call blink(1001_4, &
      1002_4, &
      1003_4, &
      1004_4, &
      1005_4)
    if (arrivals() /= 1) error stop 'blink: did not reach blink'
  end block
  block
    real(4) :: argument1(0:2)
    argument1 = 0_4
    argument1(1) = 1.25_4
    call c3f(argument1)
    if (arrivals() /= 1) error stop 'c3f: did not reach c3f'
  end block
  block
    integer(4) :: argument1(0:2)
    argument1 = 0_4
    argument1(1) = 70001_4
    call c3i(argument1)
    if (arrivals() /= 1) error stop 'c3i: did not reach c3i'
  end block
  block
    integer(2) :: argument1(0:2)
    argument1 = 0_2
    argument1(1) = 1001_2
    call c3s(argument1)
    if (arrivals() /= 1) error stop 'c3s: did not reach c3s'
  end block
  block
    real(4) :: argument1(0:2)
    argument1 = 0_4
    argument1(1) = 1.25_4
    call c4f(argument1)
    if (arrivals() /= 1) error stop 'c4f: did not reach c4f'
  end block
  block
    integer(4) :: argument1(0:2)
    argument1 = 0_4
    argument1(1) = 70001_4
    call c4i(argument1)
    if (arrivals() /= 1) error stop 'c4i: did not reach c4i'
  end block
  block
    integer(2) :: argument1(0:2)
    argument1 = 0_2
    argument1(1) = 1001_2
    call c4s(argument1)
    if (arrivals() /= 1) error stop 'c4s: did not reach c4s'
  end block
  block
    call color(1001_4)
    if (arrivals() /= 1) error stop 'color: did not reach color'
  end block
  block
    call colorf(1.25_4)
    if (arrivals() /= 1) error stop 'colorf: did not reach colorf'
  end block
  block
    call cpack(70001_4)
    if (arrivals() /= 1) error stop 'cpack: did not reach cpack'
  end block
  block
    call cyclem(1001_4, &
      1002_4, &
      1003_4)
    if (arrivals() /= 1) error stop 'cyclem: did not reach cyclemap'
  end block
  block
    integer(2) :: argument1(0:2)
    integer(2) :: argument2(0:2)
    integer(2) :: argument3(0:2)
    argument1 = 0_2
    argument1(1) = 1001_2
    argument2 = 0_2
    argument2(1) = 1002_2
    argument3 = 0_2
    argument3(1) = 1003_2
    call gammar(argument1, &
      argument2, &
      argument3)
    if (arrivals() /= 1) error stop 'gammar: did not reach gammaramp'
  end block
  block
    if (transfer(getcmm(), 0) /= 1) error stop 'getcmm: result'
    if (arrivals() /= 1) error stop 'getcmm: did not reach getcmmode'
  end block
  block
    if (getcol() /= -70000) error stop 'getcol: result'
    if (arrivals() /= 1) error stop 'getcol: did not reach getcolor'
  end block
  block
    if (getmap() /= -70000) error stop 'getmap: result'
    if (arrivals() /= 1) error stop 'getmap: did not reach getmap'
  end block
  block
    integer(2) :: argument2(0:2)
    integer(2) :: argument3(0:2)
    integer(2) :: argument4(0:2)
    argument2 = 0_2
    argument3 = 0_2
    argument4 = 0_2
    call getmco(1001_4, &
      argument2(0), &
      argument3(0), &
      argument4(0))
    if (arrivals() /= 1) error stop 'getmco: did not reach getmcolor'
    if (.not. (argument2(0) == 1002_2)) error stop 'getmco: output'
    if (.not. (argument2(1) == 0_2)) error stop 'getmco: output'
    if (.not. (argument3(0) == 1003_2)) error stop 'getmco: output'
    if (.not. (argument3(1) == 0_2)) error stop 'getmco: output'
    if (.not. (argument4(0) == 1004_2)) error stop 'getmco: output'
    if (.not. (argument4(1) == 0_2)) error stop 'getmco: output'
  end block
  block
    integer(2) :: argument3(0:2)
    integer(2) :: argument4(0:2)
    integer(2) :: argument5(0:2)
    argument3 = 0_2
    argument4 = 0_2
    argument5 = 0_2
    call getmcolors(1001_4, &
      1002_4, &
      argument3, &
      argument4, &
      argument5)
    if (arrivals() /= 1) error stop 'getmcolors: did not reach getmcolors'
    if (.not. (argument3(1) == 1003_2)) error stop 'getmcolors: output'
    if (.not. (argument3(2) == 0_2)) error stop 'getmcolors: output'
    if (.not. (argument4(1) == 1004_2)) error stop 'getmcolors: output'
    if (.not. (argument4(2) == 0_2)) error stop 'getmcolors: output'
    if (.not. (argument5(1) == 1005_2)) error stop 'getmcolors: output'
    if (.not. (argument5(2) == 0_2)) error stop 'getmcolors: output'
  end block
  block
    if (getsha() /= -70000) error stop 'getsha: result'
    if (arrivals() /= 1) error stop 'getsha: did not reach getshade'
  end block
  block
    integer(2) :: argument1(0:2)
    integer(2) :: argument2(0:2)
    integer(2) :: argument3(0:2)
    argument1 = 0_2
    argument2 = 0_2
    argument3 = 0_2
    call grgbco(argument1(0), &
      argument2(0), &
      argument3(0))
    if (arrivals() /= 1) error stop 'grgbco: did not reach gRGBcolor'
    if (.not. (argument1(0) == 1001_2)) error stop 'grgbco: output'
    if (.not. (argument1(1) == 0_2)) error stop 'grgbco: output'
    if (.not. (argument2(0) == 1002_2)) error stop 'grgbco: output'
    if (.not. (argument2(1) == 0_2)) error stop 'grgbco: output'
    if (.not. (argument3(0) == 1003_2)) error stop 'grgbco: output'
    if (.not. (argument3(1) == 0_2)) error stop 'grgbco: output'
  end block
  block
    call mapcol(1001_4, &
      1002_4, &
      1003_4, &
      1004_4)
    if (arrivals() /= 1) error stop 'mapcol: did not reach mapcolor'
  end block
  block
    integer(2) :: argument3(0:2)
    integer(2) :: argument4(0:2)
    integer(2) :: argument5(0:2)
    argument3 = 0_2
    argument3(1) = 1003_2
    argument4 = 0_2
    argument4(1) = 1004_2
    argument5 = 0_2
    argument5(1) = 1005_2
    call mapcolors(1001_4, &
      1002_4, &
      argument3, &
      argument4, &
      argument5)
    if (arrivals() /= 1) error stop 'mapcolors: did not reach mapcolors'
  end block
  block
    call multim()
    if (arrivals() /= 1) error stop 'multim: did not reach multimap'
  end block
  block
    call onemap()
    if (arrivals() /= 1) error stop 'onemap: did not reach onemap'
  end block
  block
    call rgbcol(1001_4, &
      1002_4, &
      1003_4)
    if (arrivals() /= 1) error stop 'rgbcol: did not reach RGBcolor'
  end block
  block
    call setmap(1001_4)
    if (arrivals() /= 1) error stop 'setmap: did not reach setmap'
  end block
  block
    call setsha(1001_4)
    if (arrivals() /= 1) error stop 'setsha: did not reach setshade'
  end block
  block
    call attach(1001_4, &
      1002_4)
    if (arrivals() /= 1) error stop 'attach: did not reach attachcursor'
  end block
  block
    call curori(1001_4, &
      1002_4, &
      1003_4)
    if (arrivals() /= 1) error stop 'curori: did not reach curorigin'
  end block
  block
    call cursof()
    if (arrivals() /= 1) error stop 'cursof: did not reach cursoff'
  end block
  block
    call curson()
    if (arrivals() /= 1) error stop 'curson: did not reach curson'
  end block
  block
    call cursty(70001_4)
    if (arrivals() /= 1) error stop 'cursty: did not reach curstype'
  end block
  block
    integer(2) :: argument2(0:2)
    argument2 = 0_2
    argument2(1) = 1002_2
    call defcur(1001_4, &
      argument2)
    if (arrivals() /= 1) error stop 'defcur: did not reach defcursor'
  end block
  block
    integer(2) :: argument1(0:2)
    integer(2) :: argument2(0:2)
    integer(2) :: argument3(0:2)
    integer(4) :: argument4(0:2)
    argument1 = 0_2
    argument2 = 0_2
    argument3 = 0_2
    argument4 = 0_4
    call getcur(argument1(0), &
      argument2(0), &
      argument3(0), &
      argument4(0))
    if (arrivals() /= 1) error stop 'getcur: did not reach getcursor'
    if (.not. (argument1(0) == 1001_2)) error stop 'getcur: output'
    if (.not. (argument1(1) == 0_2)) error stop 'getcur: output'
    if (.not. (argument2(0) == 1002_2)) error stop 'getcur: output'
    if (.not. (argument2(1) == 0_2)) error stop 'getcur: output'
    if (.not. (argument3(0) == 1003_2)) error stop 'getcur: output'
    if (.not. (argument3(1) == 0_2)) error stop 'getcur: output'
    if (.not. (argument4(0) == 70004_4)) error stop 'getcur: output'
    if (.not. (argument4(1) == 0_4)) error stop 'getcur: output'
  end block
  block
    integer(2) :: argument1(0:2)
    integer(2) :: argument2(0:2)
    integer(2) :: argument3(0:2)
    integer(2) :: argument4(0:2)
    integer(2) :: argument5(0:2)
    integer(2) :: argument6(0:2)
    integer(2) :: argument7(0:2)
    integer(4) :: argument8(0:2)
    argument1 = 0_2
    argument2 = 0_2
    argument3 = 0_2
    argument4 = 0_2
    argument5 = 0_2
    argument6 = 0_2
    argument7 = 0_2
    argument8 = 0_4
    call grgbcu(argument1(0), &
      argument2(0), &
      argument3(0), &
      argument4(0), &
      argument5(0), &
      argument6(0), &
      argument7(0), &
      argument8(0))
    if (arrivals() /= 1) error stop 'grgbcu: did not reach gRGBcursor'
    if (.not. (argument1(0) == 1001_2)) error stop 'grgbcu: output'
    if (.not. (argument1(1) == 0_2)) error stop 'grgbcu: output'
    if (.not. (argument2(0) == 1002_2)) error stop 'grgbcu: output'
    if (.not. (argument2(1) == 0_2)) error stop 'grgbcu: output'
    if (.not. (argument3(0) == 1003_2)) error stop 'grgbcu: output'
    if (.not. (argument3(1) == 0_2)) error stop 'grgbcu: output'
    if (.not. (argument4(0) == 1004_2)) error stop 'grgbcu: output'
    if (.not. (argument4(1) == 0_2)) error stop 'grgbcu: output'
    if (.not. (argument5(0) == 1005_2)) error stop 'grgbcu: output'
    if (.not. (argument5(1) == 0_2)) error stop 'grgbcu: output'
    if (.not. (argument6(0) == 1006_2)) error stop 'grgbcu: output'
    if (.not. (argument6(1) == 0_2)) error stop 'grgbcu: output'
    if (.not. (argument7(0) == 1007_2)) error stop 'grgbcu: output'
    if (.not. (argument7(1) == 0_2)) error stop 'grgbcu: output'
    if (.not. (argument8(0) == 70008_4)) error stop 'grgbcu: output'
    if (.not. (argument8(1) == 0_4)) error stop 'grgbcu: output'
  end block
  block
    call rgbcur(1001_4, &
      1002_4, &
      1003_4, &
      1004_4, &
      1005_4, &
      1006_4, &
      1007_4)
    if (arrivals() /= 1) error stop 'rgbcur: did not reach RGBcursor'
  end block
  block
    call setcur(1001_4, &
      1002_4, &
      1003_4)
    if (arrivals() /= 1) error stop 'setcur: did not reach setcursor'
  end block
  block
    real(4) :: argument2(0:2)
    argument2 = 0_4
    argument2(1) = 2.25_4
    call defbas(1001_4, &
      argument2)
    if (arrivals() /= 1) error stop 'defbas: did not reach defbasis'
  end block
  block
    call curveb(1001_4)
    if (arrivals() /= 1) error stop 'curveb: did not reach curvebasis'
  end block
  block
    call curvep(1001_4)
    if (arrivals() /= 1) error stop 'curvep: did not reach curveprecision'
  end block
  block
    real(4) :: argument1(0:2)
    argument1 = 0_4
    argument1(1) = 1.25_4
    call crv(argument1)
    if (arrivals() /= 1) error stop 'crv: did not reach crv'
  end block
  block
    real(4) :: argument2(0:2)
    argument2 = 0_4
    argument2(1) = 2.25_4
    call crvn(70001_4, &
      argument2)
    if (arrivals() /= 1) error stop 'crvn: did not reach crvn'
  end block
  block
    real(4) :: argument1(0:2)
    argument1 = 0_4
    argument1(1) = 1.25_4
    call rcrv(argument1)
    if (arrivals() /= 1) error stop 'rcrv: did not reach rcrv'
  end block
  block
    real(4) :: argument2(0:2)
    argument2 = 0_4
    argument2(1) = 2.25_4
    call rcrvn(70001_4, &
      argument2)
    if (arrivals() /= 1) error stop 'rcrvn: did not reach rcrvn'
  end block
  block
    call curvei(1001_4)
    if (arrivals() /= 1) error stop 'curvei: did not reach curveit'
  end block
  block
    call patchb(70001_4, &
      70002_4)
    if (arrivals() /= 1) error stop 'patchb: did not reach patchbasis'
  end block
  block
    call patchc(70001_4, &
      70002_4)
    if (arrivals() /= 1) error stop 'patchc: did not reach patchcurves'
  end block
  block
    call patchp(70001_4, &
      70002_4)
    if (arrivals() /= 1) error stop 'patchp: did not reach patchprecision'
  end block
  block
    real(4) :: argument1(0:2)
    real(4) :: argument2(0:2)
    real(4) :: argument3(0:2)
    argument1 = 0_4
    argument1(1) = 1.25_4
    argument2 = 0_4
    argument2(1) = 2.25_4
    argument3 = 0_4
    argument3(1) = 3.25_4
    call patch(argument1, &
      argument2, &
      argument3)
    if (arrivals() /= 1) error stop 'patch: did not reach patch'
  end block
  block
    real(4) :: argument1(0:2)
    real(4) :: argument2(0:2)
    real(4) :: argument3(0:2)
    real(4) :: argument4(0:2)
    argument1 = 0_4
    argument1(1) = 1.25_4
    argument2 = 0_4
    argument2(1) = 2.25_4
    argument3 = 0_4
    argument3(1) = 3.25_4
    argument4 = 0_4
    argument4(1) = 4.25_4
    call rpatch(argument1, &
      argument2, &
      argument3, &
      argument4)
    if (arrivals() /= 1) error stop 'rpatch: did not reach rpatch'
  end block
  block
    call bgncur()
    if (arrivals() /= 1) error stop 'bgncur: did not reach bgncurve'
  end block
  block
    call endcur()
    if (arrivals() /= 1) error stop 'endcur: did not reach endcurve'
  end block
  block
    call bgnsur()
    if (arrivals() /= 1) error stop 'bgnsur: did not reach bgnsurface'
  end block
  block
    call endsur()
    if (arrivals() /= 1) error stop 'endsur: did not reach endsurface'
  end block
  block
    call bgntri()
    if (arrivals() /= 1) error stop 'bgntri: did not reach bgntrim'
  end block
  block
    call endtri()
    if (arrivals() /= 1) error stop 'endtri: did not reach endtrim'
  end block
  block
    real(8) :: argument2(0:2)
    integer(4) :: argument4(0:2)
    argument2 = 0_8
    argument2(1) = 2.125_8
    argument4 = 0_4
    argument4(1) = 70004_4
    call nurbsc(70001_4, &
      argument2, &
      70003_4, &
      argument4, &
      70005_4, &
      70006_4)
    if (arrivals() /= 1) error stop 'nurbsc: did not reach nurbscurve'
  end block
  block
    real(8) :: argument2(0:2)
    real(8) :: argument4(0:2)
    integer(4) :: argument7(0:2)
    argument2 = 0_8
    argument2(1) = 2.125_8
    argument4 = 0_8
    argument4(1) = 4.125_8
    argument7 = 0_4
    argument7(1) = 70007_4
    call nurbss(70001_4, &
      argument2, &
      70003_4, &
      argument4, &
      70005_4, &
      70006_4, &
      argument7, &
      70008_4, &
      70009_4, &
      70010_4)
    if (arrivals() /= 1) error stop 'nurbss: did not reach nurbssurface'
  end block
  block
    integer(4) :: argument2(0:2)
    argument2 = 0_4
    argument2(1) = 70002_4
    call pwlcur(70001_4, &
      argument2, &
      70003_4, &
      70004_4)
    if (arrivals() /= 1) error stop 'pwlcur: did not reach pwlcurve'
  end block
  block
    call setnur(70001_4, &
      2.25_4)
    if (arrivals() /= 1) error stop 'setnur: did not reach setnurbsproperty'
  end block
  block
    real(4) :: argument2(0:2)
    argument2 = 0_4
    call getnur(70001_4, &
      argument2(0))
    if (arrivals() /= 1) error stop 'getnur: did not reach getnurbsproperty'
    if (.not. (argument2(0) == 2.25_4)) error stop 'getnur: output'
    if (.not. (argument2(1) == 0_4)) error stop 'getnur: output'
  end block
  block
    call acbuf(70001_4, &
      2.25_4)
    if (arrivals() /= 1) error stop 'acbuf: did not reach acbuf'
  end block
  block
    call acsize(70001_4)
    if (arrivals() /= 1) error stop 'acsize: did not reach acsize'
  end block
  block
    call afunct(70001_4, &
      70002_4)
    if (arrivals() /= 1) error stop 'afunct: did not reach afunction'
  end block
  block
    call backbu(.true.)
    if (arrivals() /= 1) error stop 'backbu: did not reach backbuffer'
  end block
  block
    call blendc(1.25_4, &
      2.25_4, &
      3.25_4, &
      4.25_4)
    if (arrivals() /= 1) error stop 'blendc: did not reach blendcolor'
  end block
  block
    call blendf(70001_4, &
      70002_4)
    if (arrivals() /= 1) error stop 'blendf: did not reach blendfunction'
  end block
  block
    call clear()
    if (arrivals() /= 1) error stop 'clear: did not reach clear'
  end block
  block
    call cmode()
    if (arrivals() /= 1) error stop 'cmode: did not reach cmode'
  end block
  block
    call czclea(70001_4, &
      70002_4)
    if (arrivals() /= 1) error stop 'czclea: did not reach czclear'
  end block
  block
    call dither(70001_4)
    if (arrivals() /= 1) error stop 'dither: did not reach dither'
  end block
  block
    call doublebuffer()
    if (arrivals() /= 1) error stop 'doublebuffer: did not reach doublebuffer'
  end block
  block
    call double()
    if (arrivals() /= 1) error stop 'double: did not reach doublebuffer'
  end block
  block
    call drawmo(70001_4)
    if (arrivals() /= 1) error stop 'drawmo: did not reach drawmode'
  end block
  block
    call frontb(.true.)
    if (arrivals() /= 1) error stop 'frontb: did not reach frontbuffer'
  end block
  block
    call gconfi()
    if (arrivals() /= 1) error stop 'gconfi: did not reach gconfig'
  end block
  block
    if (getbuf() /= -70000) error stop 'getbuf: result'
    if (arrivals() /= 1) error stop 'getbuf: did not reach getbuffer'
  end block
  block
    if (getdis() /= -70000) error stop 'getdis: result'
    if (arrivals() /= 1) error stop 'getdis: did not reach getdisplaymode'
  end block
  block
    if (getdra() /= -70000) error stop 'getdra: result'
    if (arrivals() /= 1) error stop 'getdra: did not reach getdrawmode'
  end block
  block
    if (transfer(getmul(), 0) /= 1) error stop 'getmul: result'
    if (arrivals() /= 1) error stop 'getmul: did not reach getmultisample'
  end block
  block
    if (getpla() /= -70000) error stop 'getpla: result'
    if (arrivals() /= 1) error stop 'getpla: did not reach getplanes'
  end block
  block
    integer(4) :: argument1(0:2)
    integer(4) :: argument2(0:2)
    integer(4) :: argument3(0:2)
    integer(4) :: argument4(0:2)
    argument1 = 0_4
    argument2 = 0_4
    argument3 = 0_4
    argument4 = 0_4
    call getsb(argument1(0), &
      argument2(0), &
      argument3(0), &
      argument4(0))
    if (arrivals() /= 1) error stop 'getsb: did not reach getscrbox'
    if (.not. (argument1(0) == 70001_4)) error stop 'getsb: output'
    if (.not. (argument1(1) == 0_4)) error stop 'getsb: output'
    if (.not. (argument2(0) == 70002_4)) error stop 'getsb: output'
    if (.not. (argument2(1) == 0_4)) error stop 'getsb: output'
    if (.not. (argument3(0) == 70003_4)) error stop 'getsb: output'
    if (.not. (argument3(1) == 0_4)) error stop 'getsb: output'
    if (.not. (argument4(0) == 70004_4)) error stop 'getsb: output'
    if (.not. (argument4(1) == 0_4)) error stop 'getsb: output'
  end block
  block
    if (getwri() /= -70000) error stop 'getwri: result'
    if (arrivals() /= 1) error stop 'getwri: did not reach getwritemask'
  end block
  block
    if (transfer(getzbu(), 0) /= 1) error stop 'getzbu: result'
    if (arrivals() /= 1) error stop 'getzbu: did not reach getzbuffer'
  end block
  block
    integer(2) :: argument1(0:2)
    integer(2) :: argument2(0:2)
    integer(2) :: argument3(0:2)
    argument1 = 0_2
    argument2 = 0_2
    argument3 = 0_2
    call grgbma(argument1(0), &
      argument2(0), &
      argument3(0))
    if (arrivals() /= 1) error stop 'grgbma: did not reach gRGBmask'
    if (.not. (argument1(0) == 1001_2)) error stop 'grgbma: output'
    if (.not. (argument1(1) == 0_2)) error stop 'grgbma: output'
    if (.not. (argument2(0) == 1002_2)) error stop 'grgbma: output'
    if (.not. (argument2(1) == 0_2)) error stop 'grgbma: output'
    if (.not. (argument3(0) == 1003_2)) error stop 'grgbma: output'
    if (.not. (argument3(1) == 0_2)) error stop 'grgbma: output'
  end block
  block
    call gsync()
    if (arrivals() /= 1) error stop 'gsync: did not reach gsync'
  end block
  block
    call leftbu(.true.)
    if (arrivals() /= 1) error stop 'leftbu: did not reach leftbuffer'
  end block
  block
    call logico(70001_4)
    if (arrivals() /= 1) error stop 'logico: did not reach logicop'
  end block
  block
    call monobu()
    if (arrivals() /= 1) error stop 'monobu: did not reach monobuffer'
  end block
  block
    call msalph(70001_4)
    if (arrivals() /= 1) error stop 'msalph: did not reach msalpha'
  end block
  block
    call msmask(1.25_4, &
      .true.)
    if (arrivals() /= 1) error stop 'msmask: did not reach msmask'
  end block
  block
    call mspatt(70001_4)
    if (arrivals() /= 1) error stop 'mspatt: did not reach mspattern'
  end block
  block
    call mssamp(70001_4)
    if (arrivals() /= 1) error stop 'mssamp: did not reach mssample'
  end block
  block
    call mssize(70001_4, &
      70002_4, &
      70003_4)
    if (arrivals() /= 1) error stop 'mssize: did not reach mssize'
  end block
  block
    call mswapb(70001_4)
    if (arrivals() /= 1) error stop 'mswapb: did not reach mswapbuffers'
  end block
  block
    call multis(.true.)
    if (arrivals() /= 1) error stop 'multis: did not reach multisample'
  end block
  block
    call overla(70001_4)
    if (arrivals() /= 1) error stop 'overla: did not reach overlay'
  end block
  block
    call rgbmod()
    if (arrivals() /= 1) error stop 'rgbmod: did not reach RGBmode'
  end block
  block
    call rgbsiz(70001_4)
    if (arrivals() /= 1) error stop 'rgbsiz: did not reach RGBsize'
  end block
  block
    call rgbwri(1001_4, &
      1002_4, &
      1003_4)
    if (arrivals() /= 1) error stop 'rgbwri: did not reach RGBwritemask'
  end block
  block
    call rightb(.true.)
    if (arrivals() /= 1) error stop 'rightb: did not reach rightbuffer'
  end block
  block
    call rightbuffer(.true.)
    if (arrivals() /= 1) error stop 'rightbuffer: did not reach rightbuffer'
  end block
  block
    call sclear(70001_4)
    if (arrivals() /= 1) error stop 'sclear: did not reach sclear'
  end block
  block
    call scrbox(70001_4)
    if (arrivals() /= 1) error stop 'scrbox: did not reach scrbox'
  end block
  block
    call setdither(70001_4)
    if (arrivals() /= 1) error stop 'setdither: did not reach set_dither'
  end block
  block
    call single()
    if (arrivals() /= 1) error stop 'single: did not reach singlebuffer'
  end block
  block
    call stenci(70001_4, &
      70002_4, &
      70003_4, &
      70004_4, &
      70005_4, &
      70006_4, &
      70007_4)
    if (arrivals() /= 1) error stop 'stenci: did not reach stencil'
  end block
  block
    call stensi(70001_4)
    if (arrivals() /= 1) error stop 'stensi: did not reach stensize'
  end block
  block
    call stereo()
    if (arrivals() /= 1) error stop 'stereo: did not reach stereobuffer'
  end block
  block
    call swapbu()
    if (arrivals() /= 1) error stop 'swapbu: did not reach swapbuffers'
  end block
  block
    call swapint(1001_4)
    if (arrivals() /= 1) error stop 'swapint: did not reach swapinterval'
  end block
  block
    call swapin(1001_4)
    if (arrivals() /= 1) error stop 'swapin: did not reach swapinterval'
  end block
  block
    call swrite(70001_4)
    if (arrivals() /= 1) error stop 'swrite: did not reach swritemask'
  end block
  block
    call underl(70001_4)
    if (arrivals() /= 1) error stop 'underl: did not reach underlay'
  end block
  block
    call wmpack(70001_4)
    if (arrivals() /= 1) error stop 'wmpack: did not reach wmpack'
  end block
  block
    call writem(1001_4)
    if (arrivals() /= 1) error stop 'writem: did not reach writemask'
  end block
  block
    call zbsize(70001_4)
    if (arrivals() /= 1) error stop 'zbsize: did not reach zbsize'
  end block
  block
    call zbuffe(.true.)
    if (arrivals() /= 1) error stop 'zbuffe: did not reach zbuffer'
  end block
  block
    call zclear()
    if (arrivals() /= 1) error stop 'zclear: did not reach zclear'
  end block
  block
    call zdraw(.true.)
    if (arrivals() /= 1) error stop 'zdraw: did not reach zdraw'
  end block
  block
    call zfunct(70001_4)
    if (arrivals() /= 1) error stop 'zfunct: did not reach zfunction'
  end block
  block
    call zsourc(70001_4)
    if (arrivals() /= 1) error stop 'zsourc: did not reach zsource'
  end block
  block
    call zwrite(70001_4)
    if (arrivals() /= 1) error stop 'zwrite: did not reach zwritemask'
  end block
  block
    call blanks(.true.)
    if (arrivals() /= 1) error stop 'blanks: did not reach blankscreen'
  end block
  block
    call blankt(70001_4)
    if (arrivals() /= 1) error stop 'blankt: did not reach blanktime'
  end block
  block
    call clkoff()
    if (arrivals() /= 1) error stop 'clkoff: did not reach clkoff'
  end block
  block
    call clkon()
    if (arrivals() /= 1) error stop 'clkon: did not reach clkon'
  end block
  block
    character :: argument1(0:2)
    argument1 = achar(0)
    argument1(1) = achar(65)
    call dbtext(argument1)
    if (arrivals() /= 1) error stop 'dbtext: did not reach dbtext'
  end block
  block
    call dglclo(70001_4)
    if (arrivals() /= 1) error stop 'dglclo: did not reach dglclose'
  end block
  block
    if (dglope('a b and more', 3, &
      70002_4) /= -70000) error stop 'dglope: result'
    if (arrivals() /= 1) error stop 'dglope: did not reach dglopen'
  end block
  block
    if (getmon() /= -70000) error stop 'getmon: result'
    if (arrivals() /= 1) error stop 'getmon: did not reach getmonitor'
  end block
  block
    if (getoth() /= -70000) error stop 'getoth: result'
    if (arrivals() /= 1) error stop 'getoth: did not reach getothermonitor'
  end block
  block
    if (getvid(70001_4) /= -70000) error stop 'getvid: result'
    if (arrivals() /= 1) error stop 'getvid: did not reach getvideo'
  end block
  block
    call lampof(65_4)
    if (arrivals() /= 1) error stop 'lampof: did not reach lampoff'
  end block
  block
    call lampon(65_4)
    if (arrivals() /= 1) error stop 'lampon: did not reach lampon'
  end block
  block
    call pageco(1001_4)
    if (arrivals() /= 1) error stop 'pageco: did not reach pagecolor'
  end block
  block
    call setdbl(70001_4)
    if (arrivals() /= 1) error stop 'setdbl: did not reach setdblights'
  end block
  block
    call setmon(1001_4)
    if (arrivals() /= 1) error stop 'setmon: did not reach setmonitor'
  end block
  block
    call setvid(70001_4, &
      70002_4)
    if (arrivals() /= 1) error stop 'setvid: did not reach setvideo'
  end block
  block
    call textco(1001_4)
    if (arrivals() /= 1) error stop 'textco: did not reach textcolor'
  end block
  block
    call textin()
    if (arrivals() /= 1) error stop 'textin: did not reach textinit'
  end block
  block
    call textpo(1001_4, &
      1002_4, &
      1003_4, &
      1004_4)
    if (arrivals() /= 1) error stop 'textpo: did not reach textport'
  end block
  block
    call tpoff()
    if (arrivals() /= 1) error stop 'tpoff: did not reach tpoff'
  end block
  block
    call tpon()
    if (arrivals() /= 1) error stop 'tpon: did not reach tpon'
  end block
  block
    call videoc(70001_4)
    if (arrivals() /= 1) error stop 'videoc: did not reach videocmd'
  end block
  block
    integer(2) :: argument1(0:2)
    argument1 = 0_2
    if (blkqre(argument1, &
      1002_4) /= -70000) error stop 'blkqre: result'
    if (arrivals() /= 1) error stop 'blkqre: did not reach blkqread'
    if (.not. (argument1(1) == 1001_2)) error stop 'blkqre: output'
    if (.not. (argument1(2) == 0_2)) error stop 'blkqre: output'
  end block
  block
    if (transfer(getbut(1001_4), 0) /= 1) error stop 'getbut: result'
    if (arrivals() /= 1) error stop 'getbut: did not reach getbutton'
  end block
  block
    integer(2) :: argument2(0:2)
    integer(2) :: argument3(0:2)
    argument2 = 0_2
    argument2(1) = 1002_2
    argument3 = 0_2
    call getdev(70001_4, &
      argument2, &
      argument3)
    if (arrivals() /= 1) error stop 'getdev: did not reach getdev'
    if (.not. (argument3(1) == 1003_2)) error stop 'getdev: output'
    if (.not. (argument3(2) == 0_2)) error stop 'getdev: output'
  end block
  block
    if (getval(1001_4) /= -70000) error stop 'getval: result'
    if (arrivals() /= 1) error stop 'getval: did not reach getvaluator'
  end block
  block
    if (transfer(isqueu(1001_4), 0) /= 1) error stop 'isqueu: result'
    if (arrivals() /= 1) error stop 'isqueu: did not reach isqueued'
  end block
  block
    call noise(1001_4, &
      1002_4)
    if (arrivals() /= 1) error stop 'noise: did not reach noise'
  end block
  block
    call qdevic(1001_4)
    if (arrivals() /= 1) error stop 'qdevic: did not reach qdevice'
  end block
  block
    call qenter(1001_4, &
      1002_4)
    if (arrivals() /= 1) error stop 'qenter: did not reach qenter'
  end block
  block
    if (qgetfd() /= -70000) error stop 'qgetfd: result'
    if (arrivals() /= 1) error stop 'qgetfd: did not reach qgetfd'
  end block
  block
    integer(2) :: argument1(0:2)
    argument1 = 0_2
    if (qread(argument1(0)) /= -70000) error stop 'qread: result'
    if (arrivals() /= 1) error stop 'qread: did not reach qread'
    if (.not. (argument1(0) == 1001_2)) error stop 'qread: output'
    if (.not. (argument1(1) == 0_2)) error stop 'qread: output'
  end block
  block
    call qreset()
    if (arrivals() /= 1) error stop 'qreset: did not reach qreset'
  end block
  block
    if (qtest() /= -70000) error stop 'qtest: result'
    if (arrivals() /= 1) error stop 'qtest: did not reach qtest'
  end block
  block
    call ringbe()
    if (arrivals() /= 1) error stop 'ringbe: did not reach ringbell'
  end block
  block
    call setbel(65_4)
    if (arrivals() /= 1) error stop 'setbel: did not reach setbell'
  end block
  block
    call setval(1001_4, &
      1002_4, &
      1003_4, &
      1004_4)
    if (arrivals() /= 1) error stop 'setval: did not reach setvaluator'
  end block
  block
    call tie(1001_4, &
      1002_4, &
      1003_4)
    if (arrivals() /= 1) error stop 'tie: did not reach tie'
  end block
  block
    call unqdev(1001_4)
    if (arrivals() /= 1) error stop 'unqdev: did not reach unqdevice'
  end block
  block
    call depthc(.true.)
    if (arrivals() /= 1) error stop 'depthc: did not reach depthcue'
  end block
  block
    real(4) :: argument2(0:2)
    argument2 = 0_4
    argument2(1) = 2.25_4
    call fogver(70001_4, &
      argument2)
    if (arrivals() /= 1) error stop 'fogver: did not reach fogvertex'
  end block
  block
    if (transfer(getdcm(), 0) /= 1) error stop 'getdcm: result'
    if (arrivals() /= 1) error stop 'getdcm: did not reach getdcm'
  end block
  block
    call lmbind(1001_4, &
      70002_4)
    if (arrivals() /= 1) error stop 'lmbind: did not reach lmbind'
  end block
  block
    call lmcolo(70001_4)
    if (arrivals() /= 1) error stop 'lmcolo: did not reach lmcolor'
  end block
  block
    real(4) :: argument4(0:2)
    argument4 = 0_4
    argument4(1) = 4.25_4
    call lmdef(1001_4, &
      70002_4, &
      1003_4, &
      argument4)
    if (arrivals() /= 1) error stop 'lmdef: did not reach lmdef'
  end block
  block
    call lrgbra(1001_4, &
      1002_4, &
      1003_4, &
      1004_4, &
      1005_4, &
      1006_4, &
      70007_4, &
      70008_4)
    if (arrivals() /= 1) error stop 'lrgbra: did not reach lRGBrange'
  end block
  block
    call lshade(1001_4, &
      1002_4, &
      70003_4, &
      70004_4)
    if (arrivals() /= 1) error stop 'lshade: did not reach lshaderange'
  end block
  block
    real(4) :: argument1(0:2)
    argument1 = 0_4
    argument1(1) = 1.25_4
    call n3f(argument1)
    if (arrivals() /= 1) error stop 'n3f: did not reach n3f'
  end block
  block
    call nmode(70001_4)
    if (arrivals() /= 1) error stop 'nmode: did not reach nmode'
  end block
  block
    real(4) :: argument1(0:2)
    argument1 = 0_4
    argument1(1) = 1.25_4
    call normal(argument1)
    if (arrivals() /= 1) error stop 'normal: did not reach normal'
  end block
  block
    call rgbran(1001_4, &
      1002_4, &
      1003_4, &
      1004_4, &
      1005_4, &
      1006_4, &
      1007_4, &
      1008_4)
    if (arrivals() /= 1) error stop 'rgbran: did not reach RGBrange'
  end block
  block
    call shader(1001_4, &
      1002_4, &
      1003_4, &
      1004_4)
    if (arrivals() /= 1) error stop 'shader: did not reach shaderange'
  end block
  block
    if (dopup(70001_4) /= -70000) error stop 'dopup: result'
    if (arrivals() /= 1) error stop 'dopup: did not reach dopup'
  end block
  block
    call endpup()
    if (arrivals() /= 1) error stop 'endpup: did not reach endpupmode'
  end block
  block
    call freepu(70001_4)
    if (arrivals() /= 1) error stop 'freepu: did not reach freepup'
  end block
  block
    if (newpup() /= -70000) error stop 'newpup: result'
    if (arrivals() /= 1) error stop 'newpup: did not reach newpup'
  end block
  block
    call pupmod()
    if (arrivals() /= 1) error stop 'pupmod: did not reach pupmode'
  end block
  block
    call setpup(70001_4, &
      70002_4, &
      70003_4)
    if (arrivals() /= 1) error stop 'setpup: did not reach setpup'
  end block
  block
    call bbox2(1001_4, &
      1002_4, &
      3.25_4, &
      4.25_4, &
      5.25_4, &
      6.25_4)
    if (arrivals() /= 1) error stop 'bbox2: did not reach bbox2'
  end block
  block
    call bbox2i(1001_4, &
      1002_4, &
      70003_4, &
      70004_4, &
      70005_4, &
      70006_4)
    if (arrivals() /= 1) error stop 'bbox2i: did not reach bbox2i'
  end block
  block
    call bbox2s(1001_2, &
      1002_2, &
      1003_2, &
      1004_2, &
      1005_2, &
      1006_2)
    if (arrivals() /= 1) error stop 'bbox2s: did not reach bbox2s'
  end block
  block
    call callob(70001_4)
    if (arrivals() /= 1) error stop 'callob: did not reach callobj'
  end block
  block
    call chunks(70001_4)
    if (arrivals() /= 1) error stop 'chunks: did not reach chunksize'
  end block
  block
    call closeo()
    if (arrivals() /= 1) error stop 'closeo: did not reach closeobj'
  end block
  block
    call compac(70001_4)
    if (arrivals() /= 1) error stop 'compac: did not reach compactify'
  end block
  block
    call delobj(70001_4)
    if (arrivals() /= 1) error stop 'delobj: did not reach delobj'
  end block
  block
    call deltag(70001_4)
    if (arrivals() /= 1) error stop 'deltag: did not reach deltag'
  end block
  block
    call editob(70001_4)
    if (arrivals() /= 1) error stop 'editob: did not reach editobj'
  end block
  block
    if (genobj() /= -70000) error stop 'genobj: result'
    if (arrivals() /= 1) error stop 'genobj: did not reach genobj'
  end block
  block
    if (gentag() /= -70000) error stop 'gentag: result'
    if (arrivals() /= 1) error stop 'gentag: did not reach gentag'
  end block
  block
    if (getope() /= -70000) error stop 'getope: result'
    if (arrivals() /= 1) error stop 'getope: did not reach getopenobj'
  end block
  block
    if (transfer(isobj(70001_4), 0) /= 1) error stop 'isobj: result'
    if (arrivals() /= 1) error stop 'isobj: did not reach isobj'
  end block
  block
    if (transfer(istag(70001_4), 0) /= 1) error stop 'istag: result'
    if (arrivals() /= 1) error stop 'istag: did not reach istag'
  end block
  block
    call makeob(70001_4)
    if (arrivals() /= 1) error stop 'makeob: did not reach makeobj'
  end block
  block
    call maketa(70001_4)
    if (arrivals() /= 1) error stop 'maketa: did not reach maketag'
  end block
  block
    call newtag(70001_4, &
      70002_4, &
      70003_4)
    if (arrivals() /= 1) error stop 'newtag: did not reach newtag'
  end block
  block
    call objdel(70001_4, &
      70002_4)
    if (arrivals() /= 1) error stop 'objdel: did not reach objdelete'
  end block
  block
    call objins(70001_4)
    if (arrivals() /= 1) error stop 'objins: did not reach objinsert'
  end block
  block
    call objrep(70001_4)
    if (arrivals() /= 1) error stop 'objrep: did not reach objreplace'
  end block
  block
    call clearh()
    if (arrivals() /= 1) error stop 'clearh: did not reach clearhitcode'
  end block
  block
    integer(4) :: argument1(0:2)
    argument1 = 0_4
    if (endfee(argument1) /= -70000) error stop 'endfee: result'
    if (arrivals() /= 1) error stop 'endfee: did not reach endfeedback'
    if (.not. (argument1(1) == 70001_4)) error stop 'endfee: output'
    if (.not. (argument1(2) == 0_4)) error stop 'endfee: output'
  end block
  block
    integer(2) :: argument1(0:2)
    argument1 = 0_2
    if (endpic(argument1) /= -70000) error stop 'endpic: result'
    if (arrivals() /= 1) error stop 'endpic: did not reach endpick'
    if (.not. (argument1(1) == 1001_2)) error stop 'endpic: output'
    if (.not. (argument1(2) == 0_2)) error stop 'endpic: output'
  end block
  block
    integer(2) :: argument1(0:2)
    argument1 = 0_2
    if (endsel(argument1) /= -70000) error stop 'endsel: result'
    if (arrivals() /= 1) error stop 'endsel: did not reach endselect'
    if (.not. (argument1(1) == 1001_2)) error stop 'endsel: output'
    if (.not. (argument1(2) == 0_2)) error stop 'endsel: output'
  end block
  block
    integer(4) :: argument1(0:2)
    argument1 = 0_4
    call feedba(argument1, &
      70002_4)
    if (arrivals() /= 1) error stop 'feedba: did not reach feedback'
    if (.not. (argument1(1) == 70001_4)) error stop 'feedba: output'
    if (.not. (argument1(2) == 0_4)) error stop 'feedba: output'
  end block
  block
    if (gethit() /= -70000) error stop 'gethit: result'
    if (arrivals() /= 1) error stop 'gethit: did not reach gethitcode'
  end block
  block
    integer(2) :: argument1(0:2)
    argument1 = 0_2
    call gselec(argument1, &
      70002_4)
    if (arrivals() /= 1) error stop 'gselec: did not reach gselect'
    if (.not. (argument1(1) == 1001_2)) error stop 'gselec: output'
    if (.not. (argument1(2) == 0_2)) error stop 'gselec: output'
  end block
  block
    call initna()
    if (arrivals() /= 1) error stop 'initna: did not reach initnames'
  end block
  block
    call loadna(1001_4)
    if (arrivals() /= 1) error stop 'loadna: did not reach loadname'
  end block
  block
    call passth(1001_4)
    if (arrivals() /= 1) error stop 'passth: did not reach passthrough'
  end block
  block
    integer(2) :: argument1(0:2)
    argument1 = 0_2
    call pick(argument1, &
      70002_4)
    if (arrivals() /= 1) error stop 'pick: did not reach pick'
    if (.not. (argument1(1) == 1001_2)) error stop 'pick: output'
    if (.not. (argument1(2) == 0_2)) error stop 'pick: output'
  end block
  block
    call picksi(1001_4, &
      1002_4)
    if (arrivals() /= 1) error stop 'picksi: did not reach picksize'
  end block
  block
    call popnam()
    if (arrivals() /= 1) error stop 'popnam: did not reach popname'
  end block
  block
    call pushna(1001_4)
    if (arrivals() /= 1) error stop 'pushna: did not reach pushname'
  end block
  block
    call xfpt(1.25_4, &
      2.25_4, &
      3.25_4)
    if (arrivals() /= 1) error stop 'xfpt: did not reach xfpt'
  end block
  block
    call xfpt2(1.25_4, &
      2.25_4)
    if (arrivals() /= 1) error stop 'xfpt2: did not reach xfpt2'
  end block
  block
    call xfpt2i(70001_4, &
      70002_4)
    if (arrivals() /= 1) error stop 'xfpt2i: did not reach xfpt2i'
  end block
  block
    call xfpt2s(1001_2, &
      1002_2)
    if (arrivals() /= 1) error stop 'xfpt2s: did not reach xfpt2s'
  end block
  block
    call xfpt4(1.25_4, &
      2.25_4, &
      3.25_4, &
      4.25_4)
    if (arrivals() /= 1) error stop 'xfpt4: did not reach xfpt4'
  end block
  block
    call xfpt4i(70001_4, &
      70002_4, &
      70003_4, &
      70004_4)
    if (arrivals() /= 1) error stop 'xfpt4i: did not reach xfpt4i'
  end block
  block
    call xfpt4s(1001_2, &
      1002_2, &
      1003_2, &
      1004_2)
    if (arrivals() /= 1) error stop 'xfpt4s: did not reach xfpt4s'
  end block
  block
    call xfpti(70001_4, &
      70002_4, &
      70003_4)
    if (arrivals() /= 1) error stop 'xfpti: did not reach xfpti'
  end block
  block
    call xfpts(1001_2, &
      1002_2, &
      1003_2)
    if (arrivals() /= 1) error stop 'xfpts: did not reach xfpts'
  end block
  block
    real(4) :: argument5(0:2)
    argument5 = 0_4
    argument5(1) = 5.25_4
    call convol(70001_4, &
      70002_4, &
      70003_4, &
      70004_4, &
      argument5, &
      6.25_4)
    if (arrivals() /= 1) error stop 'convol: did not reach convolve'
  end block
  block
    integer(4) :: argument1(0:2)
    argument1 = 0_4
    call gethgr(argument1)
    if (arrivals() /= 1) error stop 'gethgr: did not reach gethgram'
    if (.not. (argument1(1) == 70001_4)) error stop 'gethgr: output'
    if (.not. (argument1(2) == 0_4)) error stop 'gethgr: output'
  end block
  block
    real(4) :: argument1(0:2)
    argument1 = 0_4
    call getmin(argument1)
    if (arrivals() /= 1) error stop 'getmin: did not reach getminmax'
    if (.not. (argument1(1) == 1.25_4)) error stop 'getmin: output'
    if (.not. (argument1(2) == 0_4)) error stop 'getmin: output'
  end block
  block
    call hgram(70001_4, &
      70002_4)
    if (arrivals() /= 1) error stop 'hgram: did not reach hgram'
  end block
  block
    if (ilbuff(70001_4) /= -70000) error stop 'ilbuff: result'
    if (arrivals() /= 1) error stop 'ilbuff: did not reach ilbuffer'
  end block
  block
    call ildraw(70001_4)
    if (arrivals() /= 1) error stop 'ildraw: did not reach ildraw'
  end block
  block
    integer(4) :: argument5(0:2)
    argument5 = 0_4
    if (lrectr(1001_4, &
      1002_4, &
      1003_4, &
      1004_4, &
      argument5) /= -70000) error stop 'lrectr: result'
    if (arrivals() /= 1) error stop 'lrectr: did not reach lrectread'
    if (.not. (argument5(1) == 70005_4)) error stop 'lrectr: output'
    if (.not. (argument5(2) == 0_4)) error stop 'lrectr: output'
  end block
  block
    integer(4) :: argument5(0:2)
    argument5 = 0_4
    argument5(1) = 70005_4
    call lrectw(1001_4, &
      1002_4, &
      1003_4, &
      1004_4, &
      argument5)
    if (arrivals() /= 1) error stop 'lrectw: did not reach lrectwrite'
  end block
  block
    call minmax(70001_4, &
      70002_4)
    if (arrivals() /= 1) error stop 'minmax: did not reach minmax'
  end block
  block
    integer(2) :: argument3(0:2)
    argument3 = 0_2
    argument3(1) = 1003_2
    call pixelm(70001_4, &
      70002_4, &
      argument3)
    if (arrivals() /= 1) error stop 'pixelm: did not reach pixelmap'
  end block
  block
    call pixelt(70001_4, &
      2.25_4)
    if (arrivals() /= 1) error stop 'pixelt: did not reach pixeltransfer'
  end block
  block
    call pixmod(70001_4, &
      70002_4)
    if (arrivals() /= 1) error stop 'pixmod: did not reach pixmode'
  end block
  block
    call pixmof(70001_4, &
      2.25_4)
    if (arrivals() /= 1) error stop 'pixmof: did not reach pixmodef'
  end block
  block
    call readco(70001_4)
    if (arrivals() /= 1) error stop 'readco: did not reach readcomponent'
  end block
  block
    integer(4) :: argument5(0:2)
    argument5 = 0_4
    if (readdi(1001_4, &
      1002_4, &
      1003_4, &
      1004_4, &
      argument5, &
      70006_4) /= -70000) error stop 'readdi: result'
    if (arrivals() /= 1) error stop 'readdi: did not reach readdisplay'
    if (.not. (argument5(1) == 70005_4)) error stop 'readdi: output'
    if (.not. (argument5(2) == 0_4)) error stop 'readdi: output'
  end block
  block
    integer(2) :: argument2(0:2)
    argument2 = 0_2
    if (readpi(1001_4, &
      argument2) /= -70000) error stop 'readpi: result'
    if (arrivals() /= 1) error stop 'readpi: did not reach readpixels'
    if (.not. (argument2(1) == 1002_2)) error stop 'readpi: output'
    if (.not. (argument2(2) == 0_2)) error stop 'readpi: output'
  end block
  block
    character :: argument2(0:2)
    character :: argument3(0:2)
    character :: argument4(0:2)
    argument2 = achar(0)
    argument3 = achar(0)
    argument4 = achar(0)
    if (readrg(1001_4, &
      argument2, &
      argument3, &
      argument4) /= -70000) error stop 'readrg: result'
    if (arrivals() /= 1) error stop 'readrg: did not reach readRGB'
    if (.not. (argument2(1) == achar(66))) error stop 'readrg: output'
    if (.not. (argument2(2) == achar(0))) error stop 'readrg: output'
    if (.not. (argument3(1) == achar(67))) error stop 'readrg: output'
    if (.not. (argument3(2) == achar(0))) error stop 'readrg: output'
    if (.not. (argument4(1) == achar(68))) error stop 'readrg: output'
    if (.not. (argument4(2) == achar(0))) error stop 'readrg: output'
  end block
  block
    call readso(70001_4)
    if (arrivals() /= 1) error stop 'readso: did not reach readsource'
  end block
  block
    call rectco(1001_4, &
      1002_4, &
      1003_4, &
      1004_4, &
      1005_4, &
      1006_4)
    if (arrivals() /= 1) error stop 'rectco: did not reach rectcopy'
  end block
  block
    integer(2) :: argument5(0:2)
    argument5 = 0_2
    if (rectre(1001_4, &
      1002_4, &
      1003_4, &
      1004_4, &
      argument5) /= -70000) error stop 'rectre: result'
    if (arrivals() /= 1) error stop 'rectre: did not reach rectread'
    if (.not. (argument5(1) == 1005_2)) error stop 'rectre: output'
    if (.not. (argument5(2) == 0_2)) error stop 'rectre: output'
  end block
  block
    integer(2) :: argument5(0:2)
    argument5 = 0_2
    argument5(1) = 1005_2
    call rectwr(1001_4, &
      1002_4, &
      1003_4, &
      1004_4, &
      argument5)
    if (arrivals() /= 1) error stop 'rectwr: did not reach rectwrite'
  end block
  block
    call rectzo(1.25_4, &
      2.25_4)
    if (arrivals() /= 1) error stop 'rectzo: did not reach rectzoom'
  end block
  block
    integer(2) :: argument2(0:2)
    argument2 = 0_2
    argument2(1) = 1002_2
    call writep(1001_4, &
      argument2)
    if (arrivals() /= 1) error stop 'writep: did not reach writepixels'
  end block
  block
    character :: argument2(0:2)
    character :: argument3(0:2)
    character :: argument4(0:2)
    argument2 = achar(0)
    argument2(1) = achar(66)
    argument3 = achar(0)
    argument3(1) = achar(67)
    argument4 = achar(0)
    argument4(1) = achar(68)
    call writer(1001_4, &
      argument2, &
      argument3, &
      argument4)
    if (arrivals() /= 1) error stop 'writer: did not reach writeRGB'
  end block
  block
    call arc(1.25_4, &
      2.25_4, &
      3.25_4, &
      1004_4, &
      1005_4)
    if (arrivals() /= 1) error stop 'arc: did not reach arc'
  end block
  block
    call arcf(1.25_4, &
      2.25_4, &
      3.25_4, &
      1004_4, &
      1005_4)
    if (arrivals() /= 1) error stop 'arcf: did not reach arcf'
  end block
  block
    call arcfi(70001_4, &
      70002_4, &
      70003_4, &
      1004_4, &
      1005_4)
    if (arrivals() /= 1) error stop 'arcfi: did not reach arcfi'
  end block
  block
    call arcfs(1001_2, &
      1002_2, &
      1003_2, &
      1004_2, &
      1005_2)
    if (arrivals() /= 1) error stop 'arcfs: did not reach arcfs'
  end block
  block
    call arci(70001_4, &
      70002_4, &
      70003_4, &
      1004_4, &
      1005_4)
    if (arrivals() /= 1) error stop 'arci: did not reach arci'
  end block
  block
    call arcs(1001_2, &
      1002_2, &
      1003_2, &
      1004_2, &
      1005_2)
    if (arrivals() /= 1) error stop 'arcs: did not reach arcs'
  end block
  block
    call bgnclo()
    if (arrivals() /= 1) error stop 'bgnclo: did not reach bgnclosedline'
  end block
  block
    call bgnlin()
    if (arrivals() /= 1) error stop 'bgnlin: did not reach bgnline'
  end block
  block
    call bgnpoi()
    if (arrivals() /= 1) error stop 'bgnpoi: did not reach bgnpoint'
  end block
  block
    call bgnpol()
    if (arrivals() /= 1) error stop 'bgnpol: did not reach bgnpolygon'
  end block
  block
    call bgnqst()
    if (arrivals() /= 1) error stop 'bgnqst: did not reach bgnqstrip'
  end block
  block
    call bgntme()
    if (arrivals() /= 1) error stop 'bgntme: did not reach bgntmesh'
  end block
  block
    call circ(1.25_4, &
      2.25_4, &
      3.25_4)
    if (arrivals() /= 1) error stop 'circ: did not reach circ'
  end block
  block
    call circf(1.25_4, &
      2.25_4, &
      3.25_4)
    if (arrivals() /= 1) error stop 'circf: did not reach circf'
  end block
  block
    call circfi(70001_4, &
      70002_4, &
      70003_4)
    if (arrivals() /= 1) error stop 'circfi: did not reach circfi'
  end block
  block
    call circfs(1001_2, &
      1002_2, &
      1003_2)
    if (arrivals() /= 1) error stop 'circfs: did not reach circfs'
  end block
  block
    call circi(70001_4, &
      70002_4, &
      70003_4)
    if (arrivals() /= 1) error stop 'circi: did not reach circi'
  end block
  block
    call circs(1001_2, &
      1002_2, &
      1003_2)
    if (arrivals() /= 1) error stop 'circs: did not reach circs'
  end block
  block
    call draw(1.25_4, &
      2.25_4, &
      3.25_4)
    if (arrivals() /= 1) error stop 'draw: did not reach draw'
  end block
  block
    call draw2(1.25_4, &
      2.25_4)
    if (arrivals() /= 1) error stop 'draw2: did not reach draw2'
  end block
  block
    call draw2i(70001_4, &
      70002_4)
    if (arrivals() /= 1) error stop 'draw2i: did not reach draw2i'
  end block
  block
    call draw2s(1001_2, &
      1002_2)
    if (arrivals() /= 1) error stop 'draw2s: did not reach draw2s'
  end block
  block
    call drawi(70001_4, &
      70002_4, &
      70003_4)
    if (arrivals() /= 1) error stop 'drawi: did not reach drawi'
  end block
  block
    call draws(1001_2, &
      1002_2, &
      1003_2)
    if (arrivals() /= 1) error stop 'draws: did not reach draws'
  end block
  block
    call endclo()
    if (arrivals() /= 1) error stop 'endclo: did not reach endclosedline'
  end block
  block
    call endlin()
    if (arrivals() /= 1) error stop 'endlin: did not reach endline'
  end block
  block
    call endpoi()
    if (arrivals() /= 1) error stop 'endpoi: did not reach endpoint'
  end block
  block
    call endpol()
    if (arrivals() /= 1) error stop 'endpol: did not reach endpolygon'
  end block
  block
    call endqst()
    if (arrivals() /= 1) error stop 'endqst: did not reach endqstrip'
  end block
  block
    call endtme()
    if (arrivals() /= 1) error stop 'endtme: did not reach endtmesh'
  end block
  block
    real(4) :: argument1(0:2)
    real(4) :: argument2(0:2)
    real(4) :: argument3(0:2)
    real(4) :: argument4(0:2)
    argument1 = 0_4
    argument2 = 0_4
    argument3 = 0_4
    argument4 = 0_4
    call getgpo(argument1(0), &
      argument2(0), &
      argument3(0), &
      argument4(0))
    if (arrivals() /= 1) error stop 'getgpo: did not reach getgpos'
    if (.not. (argument1(0) == 1.25_4)) error stop 'getgpo: output'
    if (.not. (argument1(1) == 0_4)) error stop 'getgpo: output'
    if (.not. (argument2(0) == 2.25_4)) error stop 'getgpo: output'
    if (.not. (argument2(1) == 0_4)) error stop 'getgpo: output'
    if (.not. (argument3(0) == 3.25_4)) error stop 'getgpo: output'
    if (.not. (argument3(1) == 0_4)) error stop 'getgpo: output'
    if (.not. (argument4(0) == 4.25_4)) error stop 'getgpo: output'
    if (.not. (argument4(1) == 0_4)) error stop 'getgpo: output'
  end block
  block
    call move(1.25_4, &
      2.25_4, &
      3.25_4)
    if (arrivals() /= 1) error stop 'move: did not reach move'
  end block
  block
    call move2(1.25_4, &
      2.25_4)
    if (arrivals() /= 1) error stop 'move2: did not reach move2'
  end block
  block
    call move2i(70001_4, &
      70002_4)
    if (arrivals() /= 1) error stop 'move2i: did not reach move2i'
  end block
  block
    call move2s(1001_2, &
      1002_2)
    if (arrivals() /= 1) error stop 'move2s: did not reach move2s'
  end block
  block
    call movei(70001_4, &
      70002_4, &
      70003_4)
    if (arrivals() /= 1) error stop 'movei: did not reach movei'
  end block
  block
    call moves(1001_2, &
      1002_2, &
      1003_2)
    if (arrivals() /= 1) error stop 'moves: did not reach moves'
  end block
  block
    call pclos()
    if (arrivals() /= 1) error stop 'pclos: did not reach pclos'
  end block
  block
    call pdr(1.25_4, &
      2.25_4, &
      3.25_4)
    if (arrivals() /= 1) error stop 'pdr: did not reach pdr'
  end block
  block
    call pdr2(1.25_4, &
      2.25_4)
    if (arrivals() /= 1) error stop 'pdr2: did not reach pdr2'
  end block
  block
    call pdr2i(70001_4, &
      70002_4)
    if (arrivals() /= 1) error stop 'pdr2i: did not reach pdr2i'
  end block
  block
    call pdr2s(1001_2, &
      1002_2)
    if (arrivals() /= 1) error stop 'pdr2s: did not reach pdr2s'
  end block
  block
    call pdri(70001_4, &
      70002_4, &
      70003_4)
    if (arrivals() /= 1) error stop 'pdri: did not reach pdri'
  end block
  block
    call pdrs(1001_2, &
      1002_2, &
      1003_2)
    if (arrivals() /= 1) error stop 'pdrs: did not reach pdrs'
  end block
  block
    call pmv(1.25_4, &
      2.25_4, &
      3.25_4)
    if (arrivals() /= 1) error stop 'pmv: did not reach pmv'
  end block
  block
    call pmv2(1.25_4, &
      2.25_4)
    if (arrivals() /= 1) error stop 'pmv2: did not reach pmv2'
  end block
  block
    call pmv2i(70001_4, &
      70002_4)
    if (arrivals() /= 1) error stop 'pmv2i: did not reach pmv2i'
  end block
  block
    call pmv2s(1001_2, &
      1002_2)
    if (arrivals() /= 1) error stop 'pmv2s: did not reach pmv2s'
  end block
  block
    call pmvi(70001_4, &
      70002_4, &
      70003_4)
    if (arrivals() /= 1) error stop 'pmvi: did not reach pmvi'
  end block
  block
    call pmvs(1001_2, &
      1002_2, &
      1003_2)
    if (arrivals() /= 1) error stop 'pmvs: did not reach pmvs'
  end block
  block
    call pnt(1.25_4, &
      2.25_4, &
      3.25_4)
    if (arrivals() /= 1) error stop 'pnt: did not reach pnt'
  end block
  block
    call pnt2(1.25_4, &
      2.25_4)
    if (arrivals() /= 1) error stop 'pnt2: did not reach pnt2'
  end block
  block
    call pnt2i(70001_4, &
      70002_4)
    if (arrivals() /= 1) error stop 'pnt2i: did not reach pnt2i'
  end block
  block
    call pnt2s(1001_2, &
      1002_2)
    if (arrivals() /= 1) error stop 'pnt2s: did not reach pnt2s'
  end block
  block
    call pnti(70001_4, &
      70002_4, &
      70003_4)
    if (arrivals() /= 1) error stop 'pnti: did not reach pnti'
  end block
  block
    call pnts(1001_2, &
      1002_2, &
      1003_2)
    if (arrivals() /= 1) error stop 'pnts: did not reach pnts'
  end block
  block
    real(4) :: argument2(0:2)
    argument2 = 0_4
    argument2(1) = 2.25_4
    call polf(70001_4, &
      argument2)
    if (arrivals() /= 1) error stop 'polf: did not reach polf'
  end block
  block
    real(4) :: argument2(0:2)
    argument2 = 0_4
    argument2(1) = 2.25_4
    call polf2(70001_4, &
      argument2)
    if (arrivals() /= 1) error stop 'polf2: did not reach polf2'
  end block
  block
    integer(4) :: argument2(0:2)
    argument2 = 0_4
    argument2(1) = 70002_4
    call polf2i(70001_4, &
      argument2)
    if (arrivals() /= 1) error stop 'polf2i: did not reach polf2i'
  end block
  block
    integer(2) :: argument2(0:2)
    argument2 = 0_2
    argument2(1) = 1002_2
    call polf2s(70001_4, &
      argument2)
    if (arrivals() /= 1) error stop 'polf2s: did not reach polf2s'
  end block
  block
    integer(4) :: argument2(0:2)
    argument2 = 0_4
    argument2(1) = 70002_4
    call polfi(70001_4, &
      argument2)
    if (arrivals() /= 1) error stop 'polfi: did not reach polfi'
  end block
  block
    integer(2) :: argument2(0:2)
    argument2 = 0_2
    argument2(1) = 1002_2
    call polfs(70001_4, &
      argument2)
    if (arrivals() /= 1) error stop 'polfs: did not reach polfs'
  end block
  block
    real(4) :: argument2(0:2)
    argument2 = 0_4
    argument2(1) = 2.25_4
    call poly(70001_4, &
      argument2)
    if (arrivals() /= 1) error stop 'poly: did not reach poly'
  end block
  block
    real(4) :: argument2(0:2)
    argument2 = 0_4
    argument2(1) = 2.25_4
    call poly2(70001_4, &
      argument2)
    if (arrivals() /= 1) error stop 'poly2: did not reach poly2'
  end block
  block
    integer(4) :: argument2(0:2)
    argument2 = 0_4
    argument2(1) = 70002_4
    call poly2i(70001_4, &
      argument2)
    if (arrivals() /= 1) error stop 'poly2i: did not reach poly2i'
  end block
  block
    integer(2) :: argument2(0:2)
    argument2 = 0_2
    argument2(1) = 1002_2
    call poly2s(70001_4, &
      argument2)
    if (arrivals() /= 1) error stop 'poly2s: did not reach poly2s'
  end block
  block
    integer(4) :: argument3(0:2)
    argument3 = 0_4
    argument3(1) = 70003_4
    call polyli(70001_4, &
      70002_4, &
      argument3)
    if (arrivals() /= 1) error stop 'polyli: did not reach polygonlist'
  end block
  block
    integer(4) :: argument2(0:2)
    argument2 = 0_4
    argument2(1) = 70002_4
    call polyi(70001_4, &
      argument2)
    if (arrivals() /= 1) error stop 'polyi: did not reach polyi'
  end block
  block
    integer(4) :: argument3(0:2)
    argument3 = 0_4
    argument3(1) = 70003_4
    call lineli(70001_4, &
      70002_4, &
      argument3)
    if (arrivals() /= 1) error stop 'lineli: did not reach polylinelist'
  end block
  block
    integer(2) :: argument2(0:2)
    argument2 = 0_2
    argument2(1) = 1002_2
    call polys(70001_4, &
      argument2)
    if (arrivals() /= 1) error stop 'polys: did not reach polys'
  end block
  block
    call rdr(1.25_4, &
      2.25_4, &
      3.25_4)
    if (arrivals() /= 1) error stop 'rdr: did not reach rdr'
  end block
  block
    call rdr2(1.25_4, &
      2.25_4)
    if (arrivals() /= 1) error stop 'rdr2: did not reach rdr2'
  end block
  block
    call rdr2i(70001_4, &
      70002_4)
    if (arrivals() /= 1) error stop 'rdr2i: did not reach rdr2i'
  end block
  block
    call rdr2s(1001_2, &
      1002_2)
    if (arrivals() /= 1) error stop 'rdr2s: did not reach rdr2s'
  end block
  block
    call rdri(70001_4, &
      70002_4, &
      70003_4)
    if (arrivals() /= 1) error stop 'rdri: did not reach rdri'
  end block
  block
    call rdrs(1001_2, &
      1002_2, &
      1003_2)
    if (arrivals() /= 1) error stop 'rdrs: did not reach rdrs'
  end block
  block
    call rect(1.25_4, &
      2.25_4, &
      3.25_4, &
      4.25_4)
    if (arrivals() /= 1) error stop 'rect: did not reach rect'
  end block
  block
    call rectf(1.25_4, &
      2.25_4, &
      3.25_4, &
      4.25_4)
    if (arrivals() /= 1) error stop 'rectf: did not reach rectf'
  end block
  block
    call rectfi(70001_4, &
      70002_4, &
      70003_4, &
      70004_4)
    if (arrivals() /= 1) error stop 'rectfi: did not reach rectfi'
  end block
  block
    call rectfs(1001_2, &
      1002_2, &
      1003_2, &
      1004_2)
    if (arrivals() /= 1) error stop 'rectfs: did not reach rectfs'
  end block
  block
    call recti(70001_4, &
      70002_4, &
      70003_4, &
      70004_4)
    if (arrivals() /= 1) error stop 'recti: did not reach recti'
  end block
  block
    call rects(1001_2, &
      1002_2, &
      1003_2, &
      1004_2)
    if (arrivals() /= 1) error stop 'rects: did not reach rects'
  end block
  block
    call rmv(1.25_4, &
      2.25_4, &
      3.25_4)
    if (arrivals() /= 1) error stop 'rmv: did not reach rmv'
  end block
  block
    call rmv2(1.25_4, &
      2.25_4)
    if (arrivals() /= 1) error stop 'rmv2: did not reach rmv2'
  end block
  block
    call rmv2i(70001_4, &
      70002_4)
    if (arrivals() /= 1) error stop 'rmv2i: did not reach rmv2i'
  end block
  block
    call rmv2s(1001_2, &
      1002_2)
    if (arrivals() /= 1) error stop 'rmv2s: did not reach rmv2s'
  end block
  block
    call rmvi(70001_4, &
      70002_4, &
      70003_4)
    if (arrivals() /= 1) error stop 'rmvi: did not reach rmvi'
  end block
  block
    call rmvs(1001_2, &
      1002_2, &
      1003_2)
    if (arrivals() /= 1) error stop 'rmvs: did not reach rmvs'
  end block
  block
    call rpdr(1.25_4, &
      2.25_4, &
      3.25_4)
    if (arrivals() /= 1) error stop 'rpdr: did not reach rpdr'
  end block
  block
    call rpdr2(1.25_4, &
      2.25_4)
    if (arrivals() /= 1) error stop 'rpdr2: did not reach rpdr2'
  end block
  block
    call rpdr2i(70001_4, &
      70002_4)
    if (arrivals() /= 1) error stop 'rpdr2i: did not reach rpdr2i'
  end block
  block
    call rpdr2s(1001_2, &
      1002_2)
    if (arrivals() /= 1) error stop 'rpdr2s: did not reach rpdr2s'
  end block
  block
    call rpdri(70001_4, &
      70002_4, &
      70003_4)
    if (arrivals() /= 1) error stop 'rpdri: did not reach rpdri'
  end block
  block
    call rpdrs(1001_2, &
      1002_2, &
      1003_2)
    if (arrivals() /= 1) error stop 'rpdrs: did not reach rpdrs'
  end block
  block
    call rpmv(1.25_4, &
      2.25_4, &
      3.25_4)
    if (arrivals() /= 1) error stop 'rpmv: did not reach rpmv'
  end block
  block
    call rpmv2(1.25_4, &
      2.25_4)
    if (arrivals() /= 1) error stop 'rpmv2: did not reach rpmv2'
  end block
  block
    call rpmv2i(70001_4, &
      70002_4)
    if (arrivals() /= 1) error stop 'rpmv2i: did not reach rpmv2i'
  end block
  block
    call rpmv2s(1001_2, &
      1002_2)
    if (arrivals() /= 1) error stop 'rpmv2s: did not reach rpmv2s'
  end block
  block
    call rpmvi(70001_4, &
      70002_4, &
      70003_4)
    if (arrivals() /= 1) error stop 'rpmvi: did not reach rpmvi'
  end block
  block
    call rpmvs(1001_2, &
      1002_2, &
      1003_2)
    if (arrivals() /= 1) error stop 'rpmvs: did not reach rpmvs'
  end block
  block
    call sbox(1.25_4, &
      2.25_4, &
      3.25_4, &
      4.25_4)
    if (arrivals() /= 1) error stop 'sbox: did not reach sbox'
  end block
  block
    call sboxf(1.25_4, &
      2.25_4, &
      3.25_4, &
      4.25_4)
    if (arrivals() /= 1) error stop 'sboxf: did not reach sboxf'
  end block
  block
    call sboxfi(70001_4, &
      70002_4, &
      70003_4, &
      70004_4)
    if (arrivals() /= 1) error stop 'sboxfi: did not reach sboxfi'
  end block
  block
    call sboxfs(1001_2, &
      1002_2, &
      1003_2, &
      1004_2)
    if (arrivals() /= 1) error stop 'sboxfs: did not reach sboxfs'
  end block
  block
    call sboxi(70001_4, &
      70002_4, &
      70003_4, &
      70004_4)
    if (arrivals() /= 1) error stop 'sboxi: did not reach sboxi'
  end block
  block
    call sboxs(1001_2, &
      1002_2, &
      1003_2, &
      1004_2)
    if (arrivals() /= 1) error stop 'sboxs: did not reach sboxs'
  end block
  block
    call spclos()
    if (arrivals() /= 1) error stop 'spclos: did not reach spclos'
  end block
  block
    real(4) :: argument2(0:2)
    integer(2) :: argument3(0:2)
    argument2 = 0_4
    argument2(1) = 2.25_4
    argument3 = 0_2
    argument3(1) = 1003_2
    call splf(70001_4, &
      argument2, &
      argument3)
    if (arrivals() /= 1) error stop 'splf: did not reach splf'
  end block
  block
    real(4) :: argument2(0:2)
    integer(2) :: argument3(0:2)
    argument2 = 0_4
    argument2(1) = 2.25_4
    argument3 = 0_2
    argument3(1) = 1003_2
    call splf2(70001_4, &
      argument2, &
      argument3)
    if (arrivals() /= 1) error stop 'splf2: did not reach splf2'
  end block
  block
    integer(4) :: argument2(0:2)
    integer(2) :: argument3(0:2)
    argument2 = 0_4
    argument2(1) = 70002_4
    argument3 = 0_2
    argument3(1) = 1003_2
    call splf2i(70001_4, &
      argument2, &
      argument3)
    if (arrivals() /= 1) error stop 'splf2i: did not reach splf2i'
  end block
  block
    integer(2) :: argument2(0:2)
    integer(2) :: argument3(0:2)
    argument2 = 0_2
    argument2(1) = 1002_2
    argument3 = 0_2
    argument3(1) = 1003_2
    call splf2s(70001_4, &
      argument2, &
      argument3)
    if (arrivals() /= 1) error stop 'splf2s: did not reach splf2s'
  end block
  block
    integer(4) :: argument2(0:2)
    integer(2) :: argument3(0:2)
    argument2 = 0_4
    argument2(1) = 70002_4
    argument3 = 0_2
    argument3(1) = 1003_2
    call splfi(70001_4, &
      argument2, &
      argument3)
    if (arrivals() /= 1) error stop 'splfi: did not reach splfi'
  end block
  block
    integer(2) :: argument2(0:2)
    integer(2) :: argument3(0:2)
    argument2 = 0_2
    argument2(1) = 1002_2
    argument3 = 0_2
    argument3(1) = 1003_2
    call splfs(70001_4, &
      argument2, &
      argument3)
    if (arrivals() /= 1) error stop 'splfs: did not reach splfs'
  end block
  block
    call swaptm()
    if (arrivals() /= 1) error stop 'swaptm: did not reach swaptmesh'
  end block
  block
    real(8) :: argument1(0:2)
    argument1 = 0_8
    argument1(1) = 1.125_8
    call v2d(argument1)
    if (arrivals() /= 1) error stop 'v2d: did not reach v2d'
  end block
  block
    real(4) :: argument1(0:2)
    argument1 = 0_4
    argument1(1) = 1.25_4
    call v2f(argument1)
    if (arrivals() /= 1) error stop 'v2f: did not reach v2f'
  end block
  block
    integer(4) :: argument1(0:2)
    argument1 = 0_4
    argument1(1) = 70001_4
    call v2i(argument1)
    if (arrivals() /= 1) error stop 'v2i: did not reach v2i'
  end block
  block
    integer(2) :: argument1(0:2)
    argument1 = 0_2
    argument1(1) = 1001_2
    call v2s(argument1)
    if (arrivals() /= 1) error stop 'v2s: did not reach v2s'
  end block
  block
    real(8) :: argument1(0:2)
    argument1 = 0_8
    argument1(1) = 1.125_8
    call v3d(argument1)
    if (arrivals() /= 1) error stop 'v3d: did not reach v3d'
  end block
  block
    real(4) :: argument1(0:2)
    argument1 = 0_4
    argument1(1) = 1.25_4
    call v3f(argument1)
    if (arrivals() /= 1) error stop 'v3f: did not reach v3f'
  end block
  block
    integer(4) :: argument1(0:2)
    argument1 = 0_4
    argument1(1) = 70001_4
    call v3i(argument1)
    if (arrivals() /= 1) error stop 'v3i: did not reach v3i'
  end block
  block
    integer(2) :: argument1(0:2)
    argument1 = 0_2
    argument1(1) = 1001_2
    call v3s(argument1)
    if (arrivals() /= 1) error stop 'v3s: did not reach v3s'
  end block
  block
    real(8) :: argument1(0:2)
    argument1 = 0_8
    argument1(1) = 1.125_8
    call v4d(argument1)
    if (arrivals() /= 1) error stop 'v4d: did not reach v4d'
  end block
  block
    real(4) :: argument1(0:2)
    argument1 = 0_4
    argument1(1) = 1.25_4
    call v4f(argument1)
    if (arrivals() /= 1) error stop 'v4f: did not reach v4f'
  end block
  block
    integer(4) :: argument1(0:2)
    argument1 = 0_4
    argument1(1) = 70001_4
    call v4i(argument1)
    if (arrivals() /= 1) error stop 'v4i: did not reach v4i'
  end block
  block
    integer(2) :: argument1(0:2)
    argument1 = 0_2
    argument1(1) = 1001_2
    call v4s(argument1)
    if (arrivals() /= 1) error stop 'v4s: did not reach v4s'
  end block
  block
    if (getgco(70001_4) /= -70000) error stop 'getgco: result'
    if (arrivals() /= 1) error stop 'getgco: did not reach getgconfig'
  end block
  block
    if (getgde(70001_4) /= -70000) error stop 'getgde: result'
    if (arrivals() /= 1) error stop 'getgde: did not reach getgdesc'
  end block
  block
    real(4) :: argument2(0:2)
    argument2 = 0_4
    if (irisgl_get(70001_4, &
      argument2) /= -70000) error stop 'irisgl_get: result'
    if (arrivals() /= 1) error stop 'irisgl_get: did not reach irisgl_get'
    if (.not. (argument2(1) == 2.25_4)) error stop 'irisgl_get: output'
    if (.not. (argument2(2) == 0_4)) error stop 'irisgl_get: output'
  end block
  block
    if (irisgl_error() /= -70000) error stop 'irisgl_error: result'
    if (arrivals() /= 1) error stop 'irisgl_error: did not reach irisgl_error'
  end block
  block
    call cmov(1.25_4, &
      2.25_4, &
      3.25_4)
    if (arrivals() /= 1) error stop 'cmov: did not reach cmov'
  end block
  block
    call cmovi(70001_4, &
      70002_4, &
      70003_4)
    if (arrivals() /= 1) error stop 'cmovi: did not reach cmovi'
  end block
  block
    call cmovs(1001_2, &
      1002_2, &
      1003_2)
    if (arrivals() /= 1) error stop 'cmovs: did not reach cmovs'
  end block
  block
    call cmov2(1.25_4, &
      2.25_4)
    if (arrivals() /= 1) error stop 'cmov2: did not reach cmov2'
  end block
  block
    call cmov2i(70001_4, &
      70002_4)
    if (arrivals() /= 1) error stop 'cmov2i: did not reach cmov2i'
  end block
  block
    call cmov2s(1001_2, &
      1002_2)
    if (arrivals() /= 1) error stop 'cmov2s: did not reach cmov2s'
  end block
  block
    integer(2) :: argument1(0:2)
    integer(2) :: argument2(0:2)
    argument1 = 0_2
    argument2 = 0_2
    call getcpo(argument1(0), &
      argument2(0))
    if (arrivals() /= 1) error stop 'getcpo: did not reach getcpos'
    if (.not. (argument1(0) == 1001_2)) error stop 'getcpo: output'
    if (.not. (argument1(1) == 0_2)) error stop 'getcpo: output'
    if (.not. (argument2(0) == 1002_2)) error stop 'getcpo: output'
    if (.not. (argument2(1) == 0_2)) error stop 'getcpo: output'
  end block
  block
    call charst('a b and more', 3)
    if (arrivals() /= 1) error stop 'charst: did not reach charstr'
  end block
  block
    if (strwid('a b and more', 3) /= -70000) error stop 'strwid: result'
    if (arrivals() /= 1) error stop 'strwid: did not reach strwidth'
  end block
  block
    integer(2) :: argument7(0:2)
    argument7 = 0_2
    argument7(1) = 1007_2
    call irisgl_bitmap(1001_4, &
      1002_4, &
      1003_4, &
      1004_4, &
      5.25_4, &
      6.25_4, &
      argument7)
    if (arrivals() /= 1) error stop 'irisgl_bitmap: did not reach irisgl_bitmap'
  end block
  block
    integer(4) :: argument4(0:2)
    integer(2) :: argument6(0:2)
    argument4 = 0_4
    argument4(1) = 70004_4
    argument6 = 0_2
    argument6(1) = 1006_2
    call defras(1001_4, &
      1002_4, &
      1003_4, &
      argument4, &
      1005_4, &
      argument6)
    if (arrivals() /= 1) error stop 'defras: did not reach defrasterfont'
  end block
  block
    integer(4) :: argument3(0:2)
    integer(2) :: argument5(0:2)
    argument3 = 0_4
    argument3(1) = 70003_4
    argument5 = 0_2
    argument5(1) = 1005_2
    call deflfo(1001_4, &
      70002_4, &
      argument3, &
      70004_4, &
      argument5)
    if (arrivals() /= 1) error stop 'deflfo: did not reach deflfont'
  end block
  block
    call loadxf(70001_4, &
      'a b and more', 3)
    if (arrivals() /= 1) error stop 'loadxf: did not reach loadXfont'
  end block
  block
    call font(1001_4)
    if (arrivals() /= 1) error stop 'font: did not reach font'
  end block
  block
    if (getfon() /= -70000) error stop 'getfon: result'
    if (arrivals() /= 1) error stop 'getfon: did not reach getfont'
  end block
  block
    if (gethei() /= -70000) error stop 'gethei: result'
    if (arrivals() /= 1) error stop 'gethei: did not reach getheight'
  end block
  block
    if (getdes() /= -70000) error stop 'getdes: result'
    if (arrivals() /= 1) error stop 'getdes: did not reach getdescender'
  end block
  block
    if (getfont() /= -70000) error stop 'getfont: result'
    if (arrivals() /= 1) error stop 'getfont: did not reach getfonttype'
  end block
  block
    call fbsubt(70001_4, &
      70002_4, &
      70003_4, &
      70004_4, &
      5.25_4, &
      6.25_4, &
      7.25_4, &
      8.25_4, &
      70009_4)
    if (arrivals() /= 1) error stop 'fbsubt: did not reach fbsubtexload'
  end block
  block
    if (istexl(70001_4, &
      70002_4) /= -70000) error stop 'istexl: result'
    if (arrivals() /= 1) error stop 'istexl: did not reach istexloaded'
  end block
  block
    integer(4) :: argument8(0:2)
    argument8 = 0_4
    argument8(1) = 70008_4
    call subtex(70001_4, &
      70002_4, &
      3.25_4, &
      4.25_4, &
      5.25_4, &
      6.25_4, &
      70007_4, &
      argument8, &
      70009_4)
    if (arrivals() /= 1) error stop 'subtex: did not reach subtexload'
  end block
  block
    real(8) :: argument1(0:2)
    argument1 = 0_8
    argument1(1) = 1.125_8
    call t2d(argument1)
    if (arrivals() /= 1) error stop 't2d: did not reach t2d'
  end block
  block
    real(4) :: argument1(0:2)
    argument1 = 0_4
    argument1(1) = 1.25_4
    call t2f(argument1)
    if (arrivals() /= 1) error stop 't2f: did not reach t2f'
  end block
  block
    integer(4) :: argument1(0:2)
    argument1 = 0_4
    argument1(1) = 70001_4
    call t2i(argument1)
    if (arrivals() /= 1) error stop 't2i: did not reach t2i'
  end block
  block
    integer(2) :: argument1(0:2)
    argument1 = 0_2
    argument1(1) = 1001_2
    call t2s(argument1)
    if (arrivals() /= 1) error stop 't2s: did not reach t2s'
  end block
  block
    real(8) :: argument1(0:2)
    argument1 = 0_8
    argument1(1) = 1.125_8
    call t3d(argument1)
    if (arrivals() /= 1) error stop 't3d: did not reach t3d'
  end block
  block
    real(4) :: argument1(0:2)
    argument1 = 0_4
    argument1(1) = 1.25_4
    call t3f(argument1)
    if (arrivals() /= 1) error stop 't3f: did not reach t3f'
  end block
  block
    integer(4) :: argument1(0:2)
    argument1 = 0_4
    argument1(1) = 70001_4
    call t3i(argument1)
    if (arrivals() /= 1) error stop 't3i: did not reach t3i'
  end block
  block
    integer(2) :: argument1(0:2)
    argument1 = 0_2
    argument1(1) = 1001_2
    call t3s(argument1)
    if (arrivals() /= 1) error stop 't3s: did not reach t3s'
  end block
  block
    real(8) :: argument1(0:2)
    argument1 = 0_8
    argument1(1) = 1.125_8
    call t4d(argument1)
    if (arrivals() /= 1) error stop 't4d: did not reach t4d'
  end block
  block
    real(4) :: argument1(0:2)
    argument1 = 0_4
    argument1(1) = 1.25_4
    call t4f(argument1)
    if (arrivals() /= 1) error stop 't4f: did not reach t4f'
  end block
  block
    integer(4) :: argument1(0:2)
    argument1 = 0_4
    argument1(1) = 70001_4
    call t4i(argument1)
    if (arrivals() /= 1) error stop 't4i: did not reach t4i'
  end block
  block
    integer(2) :: argument1(0:2)
    argument1 = 0_2
    argument1(1) = 1001_2
    call t4s(argument1)
    if (arrivals() /= 1) error stop 't4s: did not reach t4s'
  end block
  block
    call tevbin(70001_4, &
      70002_4)
    if (arrivals() /= 1) error stop 'tevbin: did not reach tevbind'
  end block
  block
    real(4) :: argument3(0:2)
    argument3 = 0_4
    argument3(1) = 3.25_4
    call tevdef(70001_4, &
      70002_4, &
      argument3)
    if (arrivals() /= 1) error stop 'tevdef: did not reach tevdef'
  end block
  block
    call texbin(70001_4, &
      70002_4)
    if (arrivals() /= 1) error stop 'texbin: did not reach texbind'
  end block
  block
    integer(4) :: argument5(0:2)
    real(4) :: argument7(0:2)
    argument5 = 0_4
    argument5(1) = 70005_4
    argument7 = 0_4
    argument7(1) = 7.25_4
    call texdf2(70001_4, &
      70002_4, &
      70003_4, &
      70004_4, &
      argument5, &
      70006_4, &
      argument7)
    if (arrivals() /= 1) error stop 'texdf2: did not reach texdef2d'
  end block
  block
    integer(4) :: argument6(0:2)
    real(4) :: argument8(0:2)
    argument6 = 0_4
    argument6(1) = 70006_4
    argument8 = 0_4
    argument8(1) = 8.25_4
    call texdf3(70001_4, &
      70002_4, &
      70003_4, &
      70004_4, &
      70005_4, &
      argument6, &
      70007_4, &
      argument8)
    if (arrivals() /= 1) error stop 'texdf3: did not reach texdef3d'
  end block
  block
    real(4) :: argument3(0:2)
    argument3 = 0_4
    argument3(1) = 3.25_4
    call texgen(70001_4, &
      70002_4, &
      argument3)
    if (arrivals() /= 1) error stop 'texgen: did not reach texgen'
  end block
  block
    call tlutbi(70001_4, &
      70002_4)
    if (arrivals() /= 1) error stop 'tlutbi: did not reach tlutbind'
  end block
  block
    integer(4) :: argument4(0:2)
    real(4) :: argument6(0:2)
    argument4 = 0_4
    argument4(1) = 70004_4
    argument6 = 0_4
    argument6(1) = 6.25_4
    call tlutde(70001_4, &
      70002_4, &
      70003_4, &
      argument4, &
      70005_4, &
      argument6)
    if (arrivals() /= 1) error stop 'tlutde: did not reach tlutdef'
  end block
  block
    real(4) :: argument3(0:2)
    argument3 = 0_4
    argument3(1) = 3.25_4
    call clippl(70001_4, &
      70002_4, &
      argument3)
    if (arrivals() /= 1) error stop 'clippl: did not reach clipplane'
  end block
  block
    integer(2) :: argument1(0:2)
    integer(2) :: argument2(0:2)
    argument1 = 0_2
    argument2 = 0_2
    call getdep(argument1(0), &
      argument2(0))
    if (arrivals() /= 1) error stop 'getdep: did not reach getdepth'
    if (.not. (argument1(0) == 1001_2)) error stop 'getdep: output'
    if (.not. (argument1(1) == 0_2)) error stop 'getdep: output'
    if (.not. (argument2(0) == 1002_2)) error stop 'getdep: output'
    if (.not. (argument2(1) == 0_2)) error stop 'getdep: output'
  end block
  block
    real(4) :: argument1(0:2)
    argument1 = 0_4
    call getmat(argument1)
    if (arrivals() /= 1) error stop 'getmat: did not reach getmatrix'
    if (.not. (argument1(1) == 1.25_4)) error stop 'getmat: output'
    if (.not. (argument1(2) == 0_4)) error stop 'getmat: output'
  end block
  block
    if (getmmo() /= -70000) error stop 'getmmo: result'
    if (arrivals() /= 1) error stop 'getmmo: did not reach getmmode'
  end block
  block
    integer(2) :: argument1(0:2)
    integer(2) :: argument2(0:2)
    integer(2) :: argument3(0:2)
    integer(2) :: argument4(0:2)
    argument1 = 0_2
    argument2 = 0_2
    argument3 = 0_2
    argument4 = 0_2
    call getscr(argument1(0), &
      argument2(0), &
      argument3(0), &
      argument4(0))
    if (arrivals() /= 1) error stop 'getscr: did not reach getscrmask'
    if (.not. (argument1(0) == 1001_2)) error stop 'getscr: output'
    if (.not. (argument1(1) == 0_2)) error stop 'getscr: output'
    if (.not. (argument2(0) == 1002_2)) error stop 'getscr: output'
    if (.not. (argument2(1) == 0_2)) error stop 'getscr: output'
    if (.not. (argument3(0) == 1003_2)) error stop 'getscr: output'
    if (.not. (argument3(1) == 0_2)) error stop 'getscr: output'
    if (.not. (argument4(0) == 1004_2)) error stop 'getscr: output'
    if (.not. (argument4(1) == 0_2)) error stop 'getscr: output'
  end block
  block
    integer(2) :: argument1(0:2)
    integer(2) :: argument2(0:2)
    integer(2) :: argument3(0:2)
    integer(2) :: argument4(0:2)
    argument1 = 0_2
    argument2 = 0_2
    argument3 = 0_2
    argument4 = 0_2
    call getvie(argument1(0), &
      argument2(0), &
      argument3(0), &
      argument4(0))
    if (arrivals() /= 1) error stop 'getvie: did not reach getviewport'
    if (.not. (argument1(0) == 1001_2)) error stop 'getvie: output'
    if (.not. (argument1(1) == 0_2)) error stop 'getvie: output'
    if (.not. (argument2(0) == 1002_2)) error stop 'getvie: output'
    if (.not. (argument2(1) == 0_2)) error stop 'getvie: output'
    if (.not. (argument3(0) == 1003_2)) error stop 'getvie: output'
    if (.not. (argument3(1) == 0_2)) error stop 'getvie: output'
    if (.not. (argument4(0) == 1004_2)) error stop 'getvie: output'
    if (.not. (argument4(1) == 0_2)) error stop 'getvie: output'
  end block
  block
    integer(4) :: argument1(0:2)
    integer(4) :: argument2(0:2)
    argument1 = 0_4
    argument2 = 0_4
    call lgetde(argument1(0), &
      argument2(0))
    if (arrivals() /= 1) error stop 'lgetde: did not reach lgetdepth'
    if (.not. (argument1(0) == 70001_4)) error stop 'lgetde: output'
    if (.not. (argument1(1) == 0_4)) error stop 'lgetde: output'
    if (.not. (argument2(0) == 70002_4)) error stop 'lgetde: output'
    if (.not. (argument2(1) == 0_4)) error stop 'lgetde: output'
  end block
  block
    real(4) :: argument1(0:2)
    argument1 = 0_4
    argument1(1) = 1.25_4
    call loadma(argument1)
    if (arrivals() /= 1) error stop 'loadma: did not reach loadmatrix'
  end block
  block
    call lookat(1.25_4, &
      2.25_4, &
      3.25_4, &
      4.25_4, &
      5.25_4, &
      6.25_4, &
      1007_4)
    if (arrivals() /= 1) error stop 'lookat: did not reach lookat'
  end block
  block
    call lsetde(70001_4, &
      70002_4)
    if (arrivals() /= 1) error stop 'lsetde: did not reach lsetdepth'
  end block
  block
    real(4) :: argument4(0:2)
    real(4) :: argument5(0:2)
    real(4) :: argument6(0:2)
    real(4) :: argument7(0:2)
    real(4) :: argument8(0:2)
    real(4) :: argument9(0:2)
    argument4 = 0_4
    argument5 = 0_4
    argument6 = 0_4
    argument7 = 0_4
    argument8 = 0_4
    argument9 = 0_4
    call mapw(70001_4, &
      1002_4, &
      1003_4, &
      argument4(0), &
      argument5(0), &
      argument6(0), &
      argument7(0), &
      argument8(0), &
      argument9(0))
    if (arrivals() /= 1) error stop 'mapw: did not reach mapw'
    if (.not. (argument4(0) == 4.25_4)) error stop 'mapw: output'
    if (.not. (argument4(1) == 0_4)) error stop 'mapw: output'
    if (.not. (argument5(0) == 5.25_4)) error stop 'mapw: output'
    if (.not. (argument5(1) == 0_4)) error stop 'mapw: output'
    if (.not. (argument6(0) == 6.25_4)) error stop 'mapw: output'
    if (.not. (argument6(1) == 0_4)) error stop 'mapw: output'
    if (.not. (argument7(0) == 7.25_4)) error stop 'mapw: output'
    if (.not. (argument7(1) == 0_4)) error stop 'mapw: output'
    if (.not. (argument8(0) == 8.25_4)) error stop 'mapw: output'
    if (.not. (argument8(1) == 0_4)) error stop 'mapw: output'
    if (.not. (argument9(0) == 9.25_4)) error stop 'mapw: output'
    if (.not. (argument9(1) == 0_4)) error stop 'mapw: output'
  end block
  block
    real(4) :: argument4(0:2)
    real(4) :: argument5(0:2)
    argument4 = 0_4
    argument5 = 0_4
    call mapw2(70001_4, &
      1002_4, &
      1003_4, &
      argument4(0), &
      argument5(0))
    if (arrivals() /= 1) error stop 'mapw2: did not reach mapw2'
    if (.not. (argument4(0) == 4.25_4)) error stop 'mapw2: output'
    if (.not. (argument4(1) == 0_4)) error stop 'mapw2: output'
    if (.not. (argument5(0) == 5.25_4)) error stop 'mapw2: output'
    if (.not. (argument5(1) == 0_4)) error stop 'mapw2: output'
  end block
  block
    call mmode(1001_4)
    if (arrivals() /= 1) error stop 'mmode: did not reach mmode'
  end block
  block
    real(4) :: argument1(0:2)
    argument1 = 0_4
    argument1(1) = 1.25_4
    call multma(argument1)
    if (arrivals() /= 1) error stop 'multma: did not reach multmatrix'
  end block
  block
    call ortho(1.25_4, &
      2.25_4, &
      3.25_4, &
      4.25_4, &
      5.25_4, &
      6.25_4)
    if (arrivals() /= 1) error stop 'ortho: did not reach ortho'
  end block
  block
    call ortho2(1.25_4, &
      2.25_4, &
      3.25_4, &
      4.25_4)
    if (arrivals() /= 1) error stop 'ortho2: did not reach ortho2'
  end block
  block
    call perspe(1001_4, &
      2.25_4, &
      3.25_4, &
      4.25_4)
    if (arrivals() /= 1) error stop 'perspe: did not reach perspective'
  end block
  block
    call polarv(1.25_4, &
      1002_4, &
      1003_4, &
      1004_4)
    if (arrivals() /= 1) error stop 'polarv: did not reach polarview'
  end block
  block
    call popmat()
    if (arrivals() /= 1) error stop 'popmat: did not reach popmatrix'
  end block
  block
    call popvie()
    if (arrivals() /= 1) error stop 'popvie: did not reach popviewport'
  end block
  block
    call pushma()
    if (arrivals() /= 1) error stop 'pushma: did not reach pushmatrix'
  end block
  block
    call pushvi()
    if (arrivals() /= 1) error stop 'pushvi: did not reach pushviewport'
  end block
  block
    call reshap()
    if (arrivals() /= 1) error stop 'reshap: did not reach reshapeviewport'
  end block
  block
    call rot(1.25_4, &
      achar(66))
    if (arrivals() /= 1) error stop 'rot: did not reach rot'
  end block
  block
    call rotate(1001_4, &
      achar(66))
    if (arrivals() /= 1) error stop 'rotate: did not reach rotate'
  end block
  block
    call scale(1.25_4, &
      2.25_4, &
      3.25_4)
    if (arrivals() /= 1) error stop 'scale: did not reach scale'
  end block
  block
    call screen()
    if (arrivals() /= 1) error stop 'screen: did not reach screenspace'
  end block
  block
    call scrmas(1001_4, &
      1002_4, &
      1003_4, &
      1004_4)
    if (arrivals() /= 1) error stop 'scrmas: did not reach scrmask'
  end block
  block
    call setdep(1001_4, &
      1002_4)
    if (arrivals() /= 1) error stop 'setdep: did not reach setdepth'
  end block
  block
    call transl(1.25_4, &
      2.25_4, &
      3.25_4)
    if (arrivals() /= 1) error stop 'transl: did not reach translate'
  end block
  block
    call viewpo(1001_4, &
      1002_4, &
      1003_4, &
      1004_4)
    if (arrivals() /= 1) error stop 'viewpo: did not reach viewport'
  end block
  block
    call window(1.25_4, &
      2.25_4, &
      3.25_4, &
      4.25_4, &
      5.25_4, &
      6.25_4)
    if (arrivals() /= 1) error stop 'window: did not reach window'
  end block
  block
    call endful()
    if (arrivals() /= 1) error stop 'endful: did not reach endfullscrn'
  end block
  block
    call finish()
    if (arrivals() /= 1) error stop 'finish: did not reach finish'
  end block
  block
    call foregr()
    if (arrivals() /= 1) error stop 'foregr: did not reach foreground'
  end block
  block
    call fudge(70001_4, &
      70002_4)
    if (arrivals() /= 1) error stop 'fudge: did not reach fudge'
  end block
  block
    call fullsc()
    if (arrivals() /= 1) error stop 'fullsc: did not reach fullscrn'
  end block
  block
    call gbegin()
    if (arrivals() /= 1) error stop 'gbegin: did not reach gbegin'
  end block
  block
    integer(4) :: argument1(0:2)
    integer(4) :: argument2(0:2)
    argument1 = 0_4
    argument2 = 0_4
    call getori(argument1(0), &
      argument2(0))
    if (arrivals() /= 1) error stop 'getori: did not reach getorigin'
    if (.not. (argument1(0) == 70001_4)) error stop 'getori: output'
    if (.not. (argument1(1) == 0_4)) error stop 'getori: output'
    if (.not. (argument2(0) == 70002_4)) error stop 'getori: output'
    if (.not. (argument2(1) == 0_4)) error stop 'getori: output'
  end block
  block
    call getpor('a b and more', 3)
    if (arrivals() /= 1) error stop 'getpor: did not reach getport'
  end block
  block
    integer(4) :: argument1(0:2)
    integer(4) :: argument2(0:2)
    argument1 = 0_4
    argument2 = 0_4
    call getsiz(argument1(0), &
      argument2(0))
    if (arrivals() /= 1) error stop 'getsiz: did not reach getsize'
    if (.not. (argument1(0) == 70001_4)) error stop 'getsiz: output'
    if (.not. (argument1(1) == 0_4)) error stop 'getsiz: output'
    if (.not. (argument2(0) == 70002_4)) error stop 'getsiz: output'
    if (.not. (argument2(1) == 0_4)) error stop 'getsiz: output'
  end block
  block
    if (getwsc() /= -70000) error stop 'getwsc: result'
    if (arrivals() /= 1) error stop 'getwsc: did not reach getwscrn'
  end block
  block
    call gexit()
    if (arrivals() /= 1) error stop 'gexit: did not reach gexit'
  end block
  block
    call gflush()
    if (arrivals() /= 1) error stop 'gflush: did not reach gflush'
  end block
  block
    call ginit()
    if (arrivals() /= 1) error stop 'ginit: did not reach ginit'
  end block
  block
    call glcompat(70001_4, &
      70002_4)
    if (arrivals() /= 1) error stop 'glcompat: did not reach glcompat'
  end block
  block
    call glcomp(70001_4, &
      70002_4)
    if (arrivals() /= 1) error stop 'glcomp: did not reach glcompat'
  end block
  block
    call greset()
    if (arrivals() /= 1) error stop 'greset: did not reach greset'
  end block
  block
    call iconsi(70001_4, &
      70002_4)
    if (arrivals() /= 1) error stop 'iconsi: did not reach iconsize'
  end block
  block
    call iconti('a b and more', 3)
    if (arrivals() /= 1) error stop 'iconti: did not reach icontitle'
  end block
  block
    call imakeb()
    if (arrivals() /= 1) error stop 'imakeb: did not reach imakebackground'
  end block
  block
    if (transfer(ismex(), 0) /= 1) error stop 'ismex: result'
    if (arrivals() /= 1) error stop 'ismex: did not reach ismex'
  end block
  block
    call keepas(70001_4, &
      70002_4)
    if (arrivals() /= 1) error stop 'keepas: did not reach keepaspect'
  end block
  block
    call maxsiz(70001_4, &
      70002_4)
    if (arrivals() /= 1) error stop 'maxsiz: did not reach maxsize'
  end block
  block
    call minsiz(70001_4, &
      70002_4)
    if (arrivals() /= 1) error stop 'minsiz: did not reach minsize'
  end block
  block
    call nobord()
    if (arrivals() /= 1) error stop 'nobord: did not reach noborder'
  end block
  block
    call noport()
    if (arrivals() /= 1) error stop 'noport: did not reach noport'
  end block
  block
    call prefpo(70001_4, &
      70002_4, &
      70003_4, &
      70004_4)
    if (arrivals() /= 1) error stop 'prefpo: did not reach prefposition'
  end block
  block
    call prefsi(70001_4, &
      70002_4)
    if (arrivals() /= 1) error stop 'prefsi: did not reach prefsize'
  end block
  block
    if (scrnat(70001_4) /= -70000) error stop 'scrnat: result'
    if (arrivals() /= 1) error stop 'scrnat: did not reach scrnattach'
  end block
  block
    if (scrnse(70001_4) /= -70000) error stop 'scrnse: result'
    if (arrivals() /= 1) error stop 'scrnse: did not reach scrnselect'
  end block
  block
    call stepun(70001_4, &
      70002_4)
    if (arrivals() /= 1) error stop 'stepun: did not reach stepunit'
  end block
  block
    if (swinop(70001_4) /= -70000) error stop 'swinop: result'
    if (arrivals() /= 1) error stop 'swinop: did not reach swinopen'
  end block
  block
    if (winatt() /= -70000) error stop 'winatt: result'
    if (arrivals() /= 1) error stop 'winatt: did not reach winattach'
  end block
  block
    call winclo(70001_4)
    if (arrivals() /= 1) error stop 'winclo: did not reach winclose'
  end block
  block
    call wincon()
    if (arrivals() /= 1) error stop 'wincon: did not reach winconstraints'
  end block
  block
    if (windep(70001_4) /= -70000) error stop 'windep: result'
    if (arrivals() /= 1) error stop 'windep: did not reach windepth'
  end block
  block
    if (winget() /= -70000) error stop 'winget: result'
    if (arrivals() /= 1) error stop 'winget: did not reach winget'
  end block
  block
    call winmov(70001_4, &
      70002_4)
    if (arrivals() /= 1) error stop 'winmov: did not reach winmove'
  end block
  block
    if (winope('a b and more', 3) /= -70000) error stop 'winope: result'
    if (arrivals() /= 1) error stop 'winope: did not reach winopen'
  end block
  block
    call winpop()
    if (arrivals() /= 1) error stop 'winpop: did not reach winpop'
  end block
  block
    call winpos(70001_4, &
      70002_4, &
      70003_4, &
      70004_4)
    if (arrivals() /= 1) error stop 'winpos: did not reach winposition'
  end block
  block
    call winpush()
    if (arrivals() /= 1) error stop 'winpush: did not reach winpush'
  end block
  block
    call winpus()
    if (arrivals() /= 1) error stop 'winpus: did not reach winpush'
  end block
  block
    call winset(70001_4)
    if (arrivals() /= 1) error stop 'winset: did not reach winset'
  end block
  block
    call wintit('a b and more', 3)
    if (arrivals() /= 1) error stop 'wintit: did not reach wintitle'
  end block
  block
    if (irisgl_capture('a b  ') /= -70000) error stop 'irisgl_capture: result'
    if (arrivals() /= 1) error stop 'irisgl_capture: did not reach irisgl_capture'
  end block
end program
