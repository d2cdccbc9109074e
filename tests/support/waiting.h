#pragma once

#include <QTest>

namespace crclab {

/// A timeout that only keeps a broken test from hanging. No test may rely on a shorter one.
inline constexpr int deadlineMilliseconds = 15 * 60 * 1000;

/// Handles events until `condition` holds.
template <typename Condition>
[[nodiscard]] bool waitUntil(Condition condition) {
    return QTest::qWaitFor(condition, deadlineMilliseconds);
}

}  // namespace crclab
