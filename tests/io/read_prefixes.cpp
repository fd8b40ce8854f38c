// For test_truncation.py: reads each prefix of a file in turn, shortest first, under the file's own
// extension, and prints how many points it gave or "error". Any other failure ends the program.
#include <fstream>
#include <iostream>

#include "taut/reader.hpp"

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  std::ifstream in(argv[1], std::ios::binary);
  const std::string content(std::istreambuf_iterator<char>(in), {});
  std::filesystem::path path = argv[1];
  path.replace_filename("prefix" + path.extension().string());
  std::ofstream out(path, std::ios::binary);
  for (std::size_t size = 0; size <= content.size(); out.put(content[size++]).flush()) {
    try {
      taut::PointReader reader(path);
      std::size_t count = 0;
      while (const std::size_t more = reader.next().size) count += more;
      std::cout << count << '\n';
    } catch (const taut::InvalidInput&) {
      std::cout << "error\n";
    }
  }
}
