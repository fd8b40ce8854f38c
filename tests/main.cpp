#include <gtest/gtest.h>
#include <hwy/targets.h>

#include <iostream>
#include <string_view>

int main(int argc, char** argv) {
  // So that `make cross` can tell that an emulator shows the processor that it was asked for.
  if (argc == 2 && std::string_view(argv[1]) == "--instruction-set") {
    std::cout << hwy::TargetName(hwy::SupportedAndGeneratedTargets().front()) << '\n';
    return 0;
  }
  testing::InitGoogleTest(&argc, argv);
  return RUN_ALL_TESTS();
}
