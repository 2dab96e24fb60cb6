#pragma once

#include "core/training/random.h"

#include <algorithm>

namespace pugmark {

/// Items to draw from at random. Groups count by the root of their size, so that a large one does not drown the others.
template <typename Item>
class Pool {
public:
    void add(std::vector<Item> items, float trust) {
        if (!items.empty()) {
            m_ends.push_back((empty() ? 0 : m_ends.back()) + trust * std::sqrt(static_cast<float>(items.size())));
            m_groups.push_back(std::move(items));
        }
    }

    bool empty() const { return m_groups.empty(); }

    const Item& pick(Random& random) const {
        const auto group = std::ranges::lower_bound(m_ends, random.uniform(0, m_ends.back()));
        return random.pick(m_groups[group - m_ends.begin()]);
    }

private:
    std::vector<std::vector<Item>> m_groups;
    std::vector<float> m_ends;
};

} // namespace pugmark
