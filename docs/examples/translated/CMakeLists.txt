cmake_minimum_required(VERSION 3.20)
project(player C)

find_package(cgforge REQUIRED)

add_executable(player main.c)
cgforge_add_header(player player.yaml FATAL_WARNINGS)
