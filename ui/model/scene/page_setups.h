#pragma once

#include <algorithm>
#include <map>
#include <memory>
#include <optional>
#include <typeindex>
#include <utility>

#include "ui/model/scene/ids.h"

namespace crclab {

/// A map from each page's Setup type to its value, which is the default until set. Copies share values.
class PageSetups {
public:
    template <typename Setup>
    const Setup& get() const {
        static const Setup defaults{};
        const auto found = values_.find(typeid(Setup));
        return found == values_.end() ? defaults : static_cast<const Value<Setup>&>(*found->second).setup;
    }

    template <typename Setup>
    void set(Setup setup) {
        if (setup == Setup{}) {
            values_.erase(typeid(Setup));
        } else {
            values_[typeid(Setup)] = std::make_shared<Value<Setup>>(std::move(setup));
        }
    }

    /// The page on which the scene is always kept, if a Setup that is set names one as its `homePage`.
    std::optional<PageId> homePage() const {
        for (const auto& [type, value] : values_) {
            if (const std::optional<PageId> page = value->homePage()) {
                return page;
            }
        }
        return std::nullopt;
    }

    bool operator==(const PageSetups& other) const {
        return std::ranges::equal(values_, other.values_, [](const auto& left, const auto& right) {
            return left.first == right.first && left.second->equals(*right.second);
        });
    }

private:
    struct AnyValue {
        virtual ~AnyValue() = default;
        /// `other` has the same type.
        virtual bool equals(const AnyValue& other) const = 0;
        virtual std::optional<PageId> homePage() const = 0;
    };

    template <typename Setup>
    struct Value : AnyValue {
        explicit Value(Setup value) : setup(std::move(value)) {}
        bool equals(const AnyValue& other) const override {
            return setup == static_cast<const Value&>(other).setup;
        }

        std::optional<PageId> homePage() const override {
            if constexpr (requires { Setup::homePage; }) {
                return Setup::homePage;
            } else {
                return std::nullopt;
            }
        }

        Setup setup;
    };

    std::map<std::type_index, std::shared_ptr<const AnyValue>> values_;
};

}  // namespace crclab
