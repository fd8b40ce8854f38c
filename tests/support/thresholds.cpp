#include "support/thresholds.hpp"

#include <array>

namespace taut::test {
namespace {

using enum Subject;

constexpr std::array all{
    Threshold{automatic, 8, "cull/octagon: lanes of a vector"},
    Threshold{
        automatic, 16,
        "spatial/mesh/simplex: the samples that tell a line and a needle; hull/tuned/flat_sides: a "
        "side worth a hull; hull/tuned/thinning: the most edges"},
    Threshold{automatic, 24, "base/sort: few enough to sort by insertion"},
    Threshold{automatic, 64,
              "spatial/few_points: its limit; cull, covered_points and spatial/sketch: points in a "
              "word of bits"},
    Threshold{automatic, 96, "cull/octagon: few enough to rank by counting"},
    Threshold{automatic, 256, "base/checks/finite: a block; hull/tuned/thinning: the sample"},
    Threshold{automatic, 512, "cull/region: a block; hull/tuned/thinning: the fewest in the plane"},
    Threshold{automatic, 1024,
              "planar/few_points: its limit; hull/tuned/path: culling in 2D; hull/tuned/copies: "
              "sampling; spatial/quickhull: the first room"},
    Threshold{automatic, 2048,
              "base/sort: a second coarse bucket; hull/tuned/path: radial insertion; "
              "hull/tuned/flat_sides: slanted planes"},
    Threshold{automatic, 4096,
              "hull/tuned/copies: the table of near copies; cull/region: trying the core again; "
              "planar/bucket_chains: a second bucket"},
    Threshold{automatic, 8192,
              "base/threads/workers: sharing; hull/tuned/sift: a slice; "
              "spatial/radial_insertion: the "
              "largest seed, stretches, and the share of vertices"},
    Threshold{automatic, 20000, "hull/tuned/path: culling in 3D"},
    Threshold{automatic, 32768, "base/sort: the most fine buckets"},
    Threshold{automatic, 65536, "hull/tuned/sift: a chunk; spatial/mesh/canonical_form: few faces"},
    Threshold{automatic, 131072,
              "base/checks/finite: a second piece; base/buffer: huge pages; hull/tuned/path: "
              "the sample "
              "is culled in turn, in 2D"},
    Threshold{
        automatic, 2097152,
        "base/threads/workers: a second part on one thread; base/sort: the most coarse buckets; "
        "spatial/radial_insertion: an eighth round; hull/tuned/path: the sample is culled in turn, "
        "in 3D"},
    Threshold{algorithms, 3, "preparata_hong: a leaf"},
    Threshold{algorithms, 10, "base/select: few enough to sort"},
    Threshold{algorithms, 16, "chan: the first groups in 2D; kirkpatrick_seidel: a sampled median"},
    Threshold{
        algorithms, 256,
        "chan: the second groups in 2D, and the first in 3D; kirkpatrick_seidel: a larger sample"},
    Threshold{algorithms, 1024, "base/threads/checkpoint: a stride"},
    Threshold{algorithms, 8192, "preparata_hong: halves in parallel"},
    Threshold{algorithms, 16384, "chan: the second groups in 3D"},
    Threshold{algorithms, 65536, "chan: the third groups in 2D"},
    Threshold{accumulators, 1024, "hull/accumulator: a block that is culled by itself"},
    Threshold{accumulators, 32768, "hull/accumulator: the first reduction"},
    Threshold{accumulators, 262144, "hull/groups: the first reduction"},
    Threshold{queries, 6, "shape/proximity/box_tree: a leaf"},
    Threshold{queries, 16, "spatial/hierarchy: the first levels"},
    Threshold{queries, 32,
              "shape/proximity/shell: many ties; shape/proximity/solid_index: the longest walk"},
    Threshold{queries, 512, "shape/proximity/batches: a task"},
    Threshold{queries, 2048, "shape/proximity/batches: a block"},
    Threshold{queries, 16384, "shape/proximity/batches: a region"},
    Threshold{envelope, 16, "envelope/chan_envelope: the first groups"},
    Threshold{envelope, 256, "envelope/chan_envelope: the second groups"},
    Threshold{envelope, 65536, "envelope/chan_envelope: the third groups"},
    Threshold{changing, 8,
              "dynamic/stacks/two_stacks: points copied in an update; dynamic/paths/path_guard and "
              "leg_tree: a "
              "run and a leaf"},
    Threshold{changing, 32,
              "dynamic/stacks/report: the first radius; dynamic/trees/online: a page"},
    Threshold{changing, 45, "dynamic/stacks/four_lists: a page of records"},
    Threshold{
        changing, 64,
        "dynamic/stacks/stack_tree: a block; dynamic/paths/path_guard: the first run with a tree"},
    Threshold{changing, 128, "dynamic/stacks/stack_tree: the longest tail, and a page of blocks"},
    Threshold{changing, 288,
              "dynamic/trees/window_hull: searching for vertices; dynamic/stacks/report: the "
              "second radius"},
    Threshold{changing, 512, "dynamic/paths/path_guard: the third runs"},
    Threshold{changing, 1440,
              "dynamic/parts/paged_array: the first slab of records, and of changes"},
    Threshold{
        changing, 1984,
        "dynamic/stacks/stack_tree: a page of links; dynamic/stacks/report: the third radius"},
    Threshold{changing, 4096,
              "dynamic/parts/paged_array: the first slab of blocks; dynamic/paths/path_guard: the "
              "fourth runs"},
    Threshold{changing, 11520,
              "dynamic/parts/paged_array: the second slab of records, and of changes"},
    Threshold{changing, 32768,
              "dynamic/parts/paged_array: the second slab of blocks; dynamic/paths/path_guard: the "
              "fifth runs"},
    Threshold{changing, 63488, "dynamic/parts/paged_array: the first slab of links"},
    Threshold{changing, 507904,
              "dynamic/parts/paged_array: the second slab of links; dynamic/paths/path_guard: the "
              "sixth runs"},
    Threshold{changing, 2949120,
              "dynamic/parts/paged_array: the second shelf of records, and of changes; "
              "dynamic/paths/path_guard: the last runs"},
    Threshold{changing, 8388608, "dynamic/parts/paged_array: the second shelf of blocks"},
    Threshold{any_width, 32, "general/inclusion/scan: a block"},
    Threshold{any_width, 256, "general/points: a block; general/inclusion: a second round"},
    Threshold{any_width, 4096, "general/cull: the fewest; general/tuned: insertion in rounds"},
    Threshold{any_width, 131072, "hull/general/streams: the first thinning"},
    Threshold{delaunay, 16,
              "delaunay/tuned/order: few enough on one key; delaunay/locator: a second split"},
    Threshold{delaunay, 64,
              "delaunay/tuned/insertion: a batch of slots, and a small rim; delaunay/tuned: rows "
              "ranked by counting"},
    Threshold{delaunay, 256, "delaunay/lifted: a block of orientations"},
    Threshold{delaunay, 8192, "delaunay/tuned: threads and their stretches"},
};

}  // namespace

std::span<const Threshold> thresholds() { return all; }

}  // namespace taut::test
