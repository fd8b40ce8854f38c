# The libraries that Taut can build from source. Each also has a recipe in recipes.cmake.
#
#   TARGET, LEAST     what find_package gives, and the oldest version that will do
#   PACKAGE, SOURCE   Debian's names for the installed library and for its source
#   URL               the library's own release archive
#   SHA256            the archives accepted: that one, then Debian's where they differ
#   IS_HEADERS        there is nothing to link
macro(taut_declare name)
  cmake_parse_arguments(taut_${name} IS_HEADERS "TARGET;LEAST;PACKAGE;SOURCE;URL" SHA256 ${ARGN})
endmacro()

taut_declare(hwy TARGET hwy::hwy LEAST 1.0.3
  PACKAGE libhwy-dev SOURCE highway
  URL https://github.com/google/highway/archive/refs/tags/1.2.0.tar.gz
  SHA256 7e0be78b8318e8bdbf6fa545d2ecb4c90f947df03f7aadc42c1967f019e63343
         566fc77315878473d9a6bd815f7de78c73734acdcb745c3dde8579560ac5440e # 1.0.3
)

taut_declare(TBB TARGET TBB::tbb LEAST 2021.5
  PACKAGE libtbb-dev SOURCE onetbb
  URL https://github.com/uxlfoundation/oneTBB/archive/refs/tags/v2022.1.0.tar.gz
  SHA256 ed067603ece0dc832d2881ba5c516625ac2522c665d95f767ef6304e34f961b5
         c220a5e4fe452f3a24f562212377dc796d90e8d4e9bfb3392524f18c8f48cd7f # 2022.1.0
         7e9111b8bb59c8800bf6d0b06afe7b0891937443d2dae1ee1101c8e2ede6a7ef # 2021.8.0
)

taut_declare(fmt TARGET fmt::fmt LEAST 9.1
  PACKAGE libfmt-dev SOURCE fmtlib
  URL https://github.com/fmtlib/fmt/archive/refs/tags/11.2.0.tar.gz
  SHA256 bc23066d87ab3168f27cef3e97d545fa63314f5c79df5ea444d41d56f962c6af
         7000f214d2628f04174822f8048c573f1608194408d7931121595a03f1c18a17 # 10.1.1+ds1
         84ce1c2d0be3a9863935137969dcec6970125caac032f82474640bfc81463583 # 9.1.0+ds1
)

taut_declare(FastFloat TARGET FastFloat::fast_float LEAST 3.4 IS_HEADERS
  PACKAGE libfast-float-dev SOURCE fast-float
  URL https://github.com/fastfloat/fast_float/archive/refs/tags/v8.0.0.tar.gz
  SHA256 f312f2dc34c61e665f4b132c0307d6f70ad9420185fa831911bc24408acf625d
         a10443e13748291709b422b2da49fc6753a1a43bf24205d4600595dfe3d811bb # 3.9.0
)

taut_declare(simdjson TARGET simdjson::simdjson LEAST 3.0
  PACKAGE libsimdjson-dev SOURCE simdjson
  URL https://github.com/simdjson/simdjson/archive/refs/tags/v3.12.3.tar.gz
  SHA256 d0af071f2f4187d8b26b556e83ef832b634bd5feb4e2f537b9dabbd334d4e334
         156b1bc5eb0561b2bd166b46d191fd3d95a3e709cc63761477d3b7aec2b6e9ed # 3.0.1
)

taut_declare(pugixml TARGET pugixml::pugixml LEAST 1.12
  PACKAGE libpugixml-dev SOURCE pugixml
  URL https://github.com/zeux/pugixml/archive/refs/tags/v1.14.tar.gz
  SHA256 610f98375424b5614754a6f34a491adbddaaec074e9044577d965160ec103d2e
         5c5ad5d7caeb791420408042a7d88c2c6180781bf218feca259fd9d840a888e1 # 1.13
)

set(zlib_source SOURCE zlib
  URL https://github.com/madler/zlib/releases/download/v1.3.1/zlib-1.3.1.tar.gz
  SHA256 9a93b2b7dfdac77ceba5a558a580e74667dd6fede4585b91eefb60f03b72df23
         71feb7947e3c00ef125f83b79a4e529bde31171e5babe48b391f06758d1ab0a1 # 1.2.13.dfsg
)
taut_declare(ZLIB TARGET ZLIB::ZLIB LEAST 1.2.11 PACKAGE zlib1g-dev ${zlib_source})
taut_declare(Minizip TARGET Minizip::minizip LEAST 1.1 PACKAGE libminizip-dev ${zlib_source})

taut_declare(Zstd TARGET Zstd::zstd LEAST 1.4
  PACKAGE libzstd-dev SOURCE libzstd
  URL https://github.com/facebook/zstd/releases/download/v1.5.6/zstd-1.5.6.tar.gz
  SHA256 8c29e06cf42aacc1eafc4077ae2ec6c6fcb96a626157e0593d5e82a34fd403c1
         8cf4bbb65e77ec348d052c8d6230eba66d435bddf64c8b5be2fcb16880c19953 # 1.5.4+dfsg2
)

taut_declare(GeographicLib TARGET GeographicLib::GeographicLib LEAST 1.52
  PACKAGE libgeographiclib-dev SOURCE geographiclib
  URL https://downloads.sourceforge.net/project/geographiclib/distrib-C++/GeographicLib-2.1.2.tar.gz
  SHA256 b062b472dae3d371b3005f4ea2fc59af687b8ea76eb23df732ec11c500fba959
)

taut_declare(CLI11 TARGET CLI11::CLI11 LEAST 2.1 IS_HEADERS
  PACKAGE libcli11-dev SOURCE cli11
  URL https://github.com/CLIUtils/CLI11/archive/refs/tags/v2.4.1.tar.gz
  SHA256 73b7ec52261ce8fe980a29df6b4ceb66243bb0b779451dbd3d014cfec9fdbb58
         0b8fbf2398875f15f30a675c7f412123a2aaa38df2863e991de72004fd5f1292 # 2.4.1+ds
         8143d20b688e98ccce8e24562d3b68e5f47c12e896c42c7ca8553dbde5bed55d # 2.1.2+ds
)

# For the tests alone.
taut_declare(GTest TARGET GTest::gtest LEAST 1.11
  PACKAGE libgtest-dev SOURCE googletest
  URL https://github.com/google/googletest/archive/refs/tags/v1.16.0.tar.gz
  SHA256 78c676fc63881529bf97bf9d45948d905a66833fbfa5318ea2cd7478cb98f399
         2f54382b5d13d6cd0be2afc524f1e510d37f8ba78c2d439c5bea64ef37e30d01 # 1.16.0
         81964fe578e9bd7c94dfdb09c8e4d6e6759e19967e397dbea48d1c10e45d0df2 # 1.12.1
)

taut_declare(GMPXX TARGET GMPXX::gmpxx LEAST 6.1
  PACKAGE libgmp-dev SOURCE gmp
  URL https://ftp.gnu.org/gnu/gmp/gmp-6.3.0.tar.xz
  SHA256 a3c2b80201b89e68616f4ad30bc66aee4927c3ce50e33929ca819d5c43538898
         bd2966e6d277f79328e894a5a9f3ba3fbf2ed2be81def5f48623e30c23fb1572 # 6.3.0+dfsg
         471b9e463e04362a0124f215afc5f0a4b99caedeeb62634c61bbc12988efa64c # 6.2.1+dfsg1
)
